package knapbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.Settings;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.benchmark.suite.Suite;
import knapbench.benchmark.suite.SuitePlan;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeerSuiteTest {
  @Test
  void theSuiteFindsAllItsBenchmarks() {
    assertThat(SuitePlan.of(Suite.PEERS, Map.of()).cases())
        .extracting(c -> c.id().params().getOrDefault(OwnBenchmarks.BASELINE, "ours"))
        .containsOnly("ours", "moea-framework", "jmetal", "jmetal-plain", "plain", "buzdalov");
  }

  @ParameterizedTest
  @EnumSource
  void buzdalovsSorterAgreesWithOurs(Shape shape) {
    for (int points : new int[] {1, 2, 800, 10_000, 100_000}) {
      assertThat(ranks(new PeerRankingBenchmark(), shape, points))
          .isEqualTo(ranks(new RankingBenchmark(), shape, points));
    }
  }

  @Test
  void hypervolumeIsTheDominatedShareOfTheInstancesBox() {
    Instance instance = Instance.of("two", new long[] {2, 9}, new long[] {4, 6}, new long[] {9});
    Findings findings = new Findings();
    findings.add(0, 0);
    findings.add(2, 4);
    findings.add(9, 6);
    assertThat(findings.hypervolume(instance)).isCloseTo((7 * 4 + 6) / 100.0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea-framework", "jmetal", "jmetal-plain"})
  void aPeerImprovesOnItsStart(String name) {
    PeerSearchBenchmark peer = new PeerSearchBenchmark();
    peer.baseline = name;
    assertThat(hypervolume(peer, Algorithm.NSGA2, 1_000))
        .isGreaterThan(hypervolume(peer, Algorithm.NSGA2, 40));
  }

  @Test
  void thePlainVersionReachesTheKernelsHypervolume() {
    assertThat(hypervolume(new PlainSearchBenchmark(), Algorithm.MOEO_WCD, 400))
        .isPositive()
        .isEqualTo(hypervolume(new OwnSearchBenchmark(), Algorithm.MOEO_WCD, 400));
  }

  private static double hypervolume(
      AbstractPeerBenchmark contest, Algorithm algorithm, long evaluations) {
    Instance instance = Instance.named("uncorrelated-100x5");
    Settings settings = Settings.of(algorithm).withPopulation(40).withEvaluations(evaluations);
    Findings findings = new Findings();
    contest.entrant(instance, settings).explore(1, findings);
    return findings.hypervolume(instance);
  }

  private static int[] ranks(AbstractRankingBenchmark benchmark, Shape shape, int points) {
    long[][] first = new long[1][points];
    long[][] second = new long[1][points];
    shape.fill(first[0], second[0], new RandomStream(points));
    int[] ranks = new int[points];
    benchmark.points = points;
    benchmark.sorter(first, second).rank(0, ranks);
    return ranks;
  }
}
