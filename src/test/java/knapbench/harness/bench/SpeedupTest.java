package knapbench.harness.bench;

import static knapbench.harness.results.MadeUpResults.id;
import static knapbench.harness.results.MadeUpResults.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import knapbench.benchmark.suite.OwnRules;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import org.junit.jupiter.api.Test;

class SpeedupTest {
  private static final String RUN = "Search.run algorithm=nsga2 instance=Q1";

  @Test
  void theIntervalIsWelchsOnLogarithms() {
    // Logarithms 0, 1, 2 against 3, 4, 5: an error of sqrt(2/3), and t = 2.776445 at 4 degrees.
    JmhResult fast = result(RUN, 1, 1, Math.exp(1), Math.exp(2));
    JmhResult slow = result(RUN, 1, Math.exp(3), Math.exp(4), Math.exp(5));
    Speedup speedup = Speedup.of(fast, slow, "");
    assertThat(speedup.ratio()).isCloseTo(Math.exp(3), within(1e-9));
    assertThat(speedup.low()).isCloseTo(Math.exp(3 - 2.776445 * Math.sqrt(2 / 3.0)), within(1e-4));
  }

  @Test
  void aSlowRoundCancelsOutOfARatioWithinRounds() {
    Speedup speedup =
        Speedup.of(inRounds(result(RUN, 1, 10, 30, 11)), inRounds(result(RUN, 1, 20, 60, 22)), "");
    assertThat(speedup.low()).isCloseTo(2, within(1e-6));
    assertThat(speedup.high()).isCloseTo(2, within(1e-6));
  }

  @Test
  void aRatioIsInTurnsOnlyIfItsForksTookThemTogether() {
    JmhResult subject = inBatch(7, result(RUN, 1, 100));
    assertThat(Speedup.of(subject, inBatch(7, result(RUN, 1, 108)), "").inTurns()).isTrue();
    assertThat(Speedup.of(subject, inBatch(8, result(RUN, 1, 108)), "").inTurns()).isFalse();
    assertThat(Speedup.of(inBatch(0, subject), inBatch(0, subject), "").inTurns()).isFalse();
  }

  @Test
  void aTimesIntervalComesFromItsForksAlone() {
    Estimate cost = inBatch(7, result(RUN, 1, 100, 100.1, 100.2)).cost();
    assertThat(cost.high() / cost.mean()).isCloseTo(1.0025, within(0.0001));
  }

  private static JmhResult inRounds(JmhResult result) {
    return with(result, JmhResult.PROBE, 1);
  }

  private static JmhResult inBatch(int batch, JmhResult result) {
    return with(result, JmhResult.BATCH, batch);
  }

  private static JmhResult with(JmhResult result, String name, double value) {
    Metric metric = new Metric(value, 0, "#", List.of(List.of(value)));
    return new JmhResult(
        result.id(),
        null,
        null,
        null,
        List.of(),
        Double.NaN,
        1,
        result.primary(),
        Map.of(name, metric));
  }

  @Test
  void twoThreadsThatEachKeepTheirPaceAreTwiceAsFast() {
    Speedup speedup = Speedup.of(result(RUN, 2, 10), result(RUN, 1, 10), "");
    assertThat(speedup.ratio()).isCloseTo(2, within(1e-9));
    assertThat(speedup.low()).isNull();
  }

  @Test
  void aReferenceDiffersInOneThingOnly() {
    BenchmarkId ours = id(RUN + " path=vector", 1);
    assertThat(OwnRules.INSTANCE.against(ours, id(RUN + " path=scalar", 1)))
        .contains("path=scalar");
    assertThat(OwnRules.INSTANCE.against(id(RUN + " path=vector", 2), ours)).contains("threads=1");
    assertThat(OwnRules.INSTANCE.against(ours, id("Peer.run instance=Q1 baseline=x", 1)))
        .contains("x");
    assertThat(OwnRules.INSTANCE.against(ours, ours)).isEmpty();
    assertThat(OwnRules.INSTANCE.against(ours, id(RUN + " path=scalar", 2))).isEmpty();
    assertThat(OwnRules.INSTANCE.against(ours, id("Peer.run instance=Q2 baseline=x", 1))).isEmpty();
    assertThat(OwnRules.INSTANCE.against(ours, id("Peer.rank baseline=x", 1))).isEmpty();
  }
}
