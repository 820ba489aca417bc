package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Search;
import knapbench.baseline.Packing;
import knapbench.problem.Instance;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small study's figures beside their definitions, applied to all 3^8 packings. */
class IndicatorsTest {
  private static final Instance INSTANCE = Instance.named("uncorrelated-8x2");
  private static final List<Algorithm> THREE =
      List.of(Algorithm.MOEO_WCD, Algorithm.MO_PSO_MM, Algorithm.NSGA2);
  private static final int RUNS = 3;
  private static final Protocol PROTOCOL =
      new Protocol(
          THREE.stream().map(AnyAlgorithm::of).toList(),
          List.of(Preset.PAPER),
          List.of(),
          40,
          120,
          RUNS,
          null);

  @TempDir Path folder;

  @Test
  void igdPlusUndominatedCoverageAndBoundsFollowTheirDefinitions() {
    StudySummary summary =
        new Study(List.of(INSTANCE), PROTOCOL, folder).run(Runner.threads(1), round -> {});
    Set<Packing> optimal = undominated(allFeasible());
    for (AlgorithmResults results : summary.presets().get(0).instances().get(0).algorithms()) {
      double igdPlus = 0;
      double coverage = 0;
      List<Packing> ever = new ArrayList<>();
      for (int seed = 1; seed <= RUNS; seed++) {
        Set<Packing> own = found(Algorithm.named(results.algorithm()), seed);
        Set<Packing> composite = new HashSet<>();
        for (Algorithm algorithm : THREE) {
          composite.addAll(found(algorithm, seed));
        }
        Set<Packing> best = undominated(composite);
        coverage += (double) own.stream().filter(best::contains).count() / best.size() / RUNS;
        igdPlus += igdPlus(optimal, own) / RUNS;
        own.stream().filter(packing -> packing.weight() > 0).forEach(ever::add);
      }
      assertThat(results.measures().get(Measure.IGD_PLUS).mean())
          .isPositive()
          .isCloseTo(igdPlus, within(1e-12));
      assertThat(results.measures().get(Measure.UNDOMINATED_COVERAGE).mean())
          .isCloseTo(coverage, within(1e-12))
          .isNotEqualTo(results.measures().get(Measure.COMPOSITE_COVERAGE).mean());
      LongSummaryStatistics weights = ever.stream().mapToLong(Packing::weight).summaryStatistics();
      LongSummaryStatistics values = ever.stream().mapToLong(Packing::value).summaryStatistics();
      assertThat(results.bounds())
          .isEqualTo(
              new Bounds(weights.getMin(), weights.getMax(), values.getMin(), values.getMax()));
    }
  }

  /** Both ranges of the exact front start at the empty packing. */
  private static double igdPlus(Set<Packing> optimal, Set<Packing> found) {
    double weights = optimal.stream().mapToDouble(p -> (double) p.weight()).max().orElseThrow();
    double values = optimal.stream().mapToDouble(p -> (double) p.value()).max().orElseThrow();
    return optimal.stream()
        .map(packing -> List.of(packing.weight(), packing.value()))
        .distinct()
        .mapToDouble(
            point ->
                found.stream()
                    .mapToDouble(
                        p ->
                            Math.hypot(
                                Math.max(0, p.weight() - point.get(0)) / weights,
                                Math.max(0, point.get(1) - p.value()) / values))
                    .min()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  private static Set<Packing> found(Algorithm algorithm, int seed) {
    Set<Packing> found = new HashSet<>();
    try (Search search =
        Search.of(INSTANCE, PROTOCOL.settings(AnyAlgorithm.of(algorithm), Preset.PAPER))) {
      RunIndicators.packings(search.run(seed))
          .forEach(genes -> found.add(new Packing(INSTANCE, genes)));
    }
    return found;
  }

  private static List<Packing> allFeasible() {
    return IntStream.range(0, 6561)
        .mapToObj(
            number -> {
              int[] genes = new int[8];
              Arrays.setAll(genes, item -> number / (int) Math.pow(3, item) % 3);
              return new Packing(INSTANCE, genes);
            })
        .filter(packing -> packing.violation() == 0)
        .toList();
  }

  private static Set<Packing> undominated(Collection<Packing> all) {
    Set<Packing> front = new HashSet<>(all);
    front.removeIf(
        b ->
            all.stream()
                .anyMatch(
                    a ->
                        a.weight() <= b.weight()
                            && a.value() >= b.value()
                            && (a.weight() < b.weight() || a.value() > b.value())));
    return front;
  }
}
