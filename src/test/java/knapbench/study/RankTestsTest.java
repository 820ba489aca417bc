package knapbench.study;

import static knapbench.tools.PaperTables.SIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.Wilcoxon;
import knapbench.tools.PaperTables;
import org.junit.jupiter.api.Test;

class RankTestsTest {
  @Test
  void friedmanRanksFollowFromThePapersTable() {
    Friedman friedman = RankTests.friedman(SIX, PaperTables.hypervolumes());
    assertThat(SIX.stream().mapToDouble(friedman.meanRanks()::get).toArray())
        .containsExactly(new double[] {2.11, 1.11, 2.78, 5.00, 5.11, 4.89}, within(0.005));
    // The textbook formula on the rank sums 19, 10, 25, 45, 46, 44, with two ties of two.
    double uncorrected = 12.0 / (9 * 6 * 7) * 7163 - 3 * 9 * 7;
    assertThat(friedman.statistic())
        .isCloseTo(uncorrected / (1 - 12.0 / (9 * 6 * 35)), within(1e-9));
    assertThat(friedman.p()).isBetween(1e-7, 1e-6);
  }

  @Test
  void wilcoxonSumsFollowFromThePapersTable() {
    List<Wilcoxon> tests = RankTests.wilcoxon(SIX, PaperTables.hypervolumes());
    assertThat(tests)
        .extracting(Wilcoxon::against, Wilcoxon::plus, Wilcoxon::minus)
        .containsExactly(
            tuple("mode", 0.0, 28.0),
            tuple("mo-pso-mm", 38.0, 7.0),
            tuple("mo-ring-pso-scd", 45.0, 0.0),
            tuple("nsga2", 45.0, 0.0),
            tuple("dn-nsga2", 45.0, 0.0));
    assertThat(tests.stream().mapToDouble(Wilcoxon::p).toArray())
        .containsExactly(new double[] {0.0156, 0.0742, 0.0039, 0.0039, 0.0039}, within(0.00005));
    assertThat(tests.stream().mapToDouble(Wilcoxon::holm).toArray())
        .containsExactly(new double[] {0.0313, 0.0742, 0.0195, 0.0195, 0.0195}, within(0.0001));
  }

  @Test
  void equalScoresShowNoDifference() {
    double[][] scores = {{5, 5}, {7, 7}};
    List<String> two = SIX.subList(0, 2);
    assertThat(RankTests.friedman(two, scores).p()).isEqualTo(1);
    assertThat(RankTests.wilcoxon(two, scores))
        .containsExactly(new Wilcoxon("moeo-wcd", "mode", 0, 0, 1, 1));
  }

  @Test
  void holmNeverReversesTheOrderOrPassesOne() {
    assertThat(RankTests.holm(new double[] {0.04, 0.01, 0.011, 0.6, 0.7}))
        .containsExactly(new double[] {0.12, 0.05, 0.05, 1, 1}, within(1e-12));
  }
}
