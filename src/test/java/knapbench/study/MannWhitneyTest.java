package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.MannWhitney;
import org.junit.jupiter.api.Test;

/** The expected figures are those of SciPy 1.17's mannwhitneyu. */
class MannWhitneyTest {
  private static final double[] MIDDLE = {5, 7, 7, 8, 9, 9, 9, 10, 12, 12};
  private static final double[] LOW = {1, 2, 2, 3, 5, 5, 7, 7, 8, 9};
  private static final double[] HIGH = {9, 9, 12, 12, 12, 13, 13, 14, 15, 15};

  @Test
  void dataWithTiesGivesWhatAnIndependentImplementationGives() {
    List<MannWhitney> tests =
        RankTests.mannWhitney(
            List.of("a", "b", "c", "d"), new double[][] {MIDDLE, LOW, HIGH, MIDDLE});
    assertThat(tests.stream().mapToDouble(MannWhitney::a12).toArray())
        .containsExactly(new double[] {.86, .12, .5, .01, .14, .88}, within(1e-12));
    assertThat(tests.stream().mapToDouble(MannWhitney::p).toArray())
        .containsExactly(
            new double[] {.0067038427, .0039553593, 1, .00022932696, .0067038427, .0039553593},
            within(1e-10));
    assertThat(tests.get(3).holm()).isCloseTo(6 * .00022932696, within(1e-9));
  }

  @Test
  void smallSamplesWithoutTiesGetTheExactP() {
    double[][] scores = {{1, 4, 6, 9, 11}, {2, 3, 5, 7, 8, 0.5}};
    assertThat(RankTests.mannWhitney(List.of("a", "b"), scores).get(0).p())
        .isCloseTo(.428571, within(1e-6));
  }

  @Test
  void aWinnerHasBeatenEveryOther() {
    assertThat(of(MIDDLE, LOW, HIGH).winner()).contains("c");
    assertThat(of(MIDDLE, LOW, MIDDLE).winner()).isEmpty();
  }

  private static InstanceResults of(double[]... scores) {
    return new InstanceResults(
        "Q1", List.of(), List.of(), null, RankTests.mannWhitney(List.of("a", "b", "c"), scores));
  }
}
