package knapbench.tools;

import static knapbench.harness.results.MadeUpResults.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import knapbench.benchmark.suite.Suite;
import knapbench.benchmark.suite.SuitePlan;
import knapbench.harness.results.JmhResult;
import org.junit.jupiter.api.Test;

class RatiosTest {
  private static final String MODE = "Search.run algorithm=mode instance=uncorrelated-100x5";

  @Test
  void aSearchIsHeldAgainstTheFastestPeer() {
    List<JmhResult> run =
        List.of(
            result(MODE, 1, 10),
            result("Peer.run instance=uncorrelated-100x5 baseline=slow", 1, 900),
            result("Peer.run instance=uncorrelated-100x5 baseline=fast", 1, 400));
    Ratios.Row row = Ratios.of(List.of(run)).get(0);
    assertThat(row.against()).endsWith("(fast)");
    assertThat(row.ratio()).isCloseTo(40, within(1e-9));
  }

  @Test
  void noRatioIsTakenAcrossTwoRuns() {
    JmhResult peer = result("Peer.run instance=uncorrelated-100x5 baseline=x", 1, 900);
    assertThat(Ratios.of(List.of(List.of(result(MODE, 1, 10)), List.of(peer))))
        .allMatch(row -> Double.isNaN(row.ratio()));
  }

  @Test
  void independentRunsAreHeldAgainstTheControlsScaling() {
    String search = "Search.run algorithm=nsga2 instance=uncorrelated-100x5";
    List<JmhResult> run =
        List.of(
            result(search, 1, 100),
            result(search, 2, 160),
            result("Control.compute", 1, 1),
            result("Control.compute", 2, 1.2));
    assertThat(Ratios.of(List.of(run)))
        .filteredOn(row -> !Double.isNaN(row.ratio()))
        .singleElement()
        .satisfies(row -> assertThat(row.ratio()).isCloseTo(0.75, within(1e-9)));
  }

  @Test
  void everyRatioWithoutAPeerHasBothSidesInOneSuite() {
    List<List<JmhResult>> runs =
        Stream.of(Suite.KERNELS, Suite.SCALING)
            .map(
                suite ->
                    SuitePlan.of(suite, Map.of()).cases().stream()
                        .map(c -> result(c.id(), 1))
                        .toList())
            .toList();
    assertThat(Ratios.of(runs))
        .filteredOn(row -> !row.against().matches(".*(peer|plain|Buzdalov).*"))
        .hasSize(15)
        .noneMatch(row -> Double.isNaN(row.ratio()));
  }
}
