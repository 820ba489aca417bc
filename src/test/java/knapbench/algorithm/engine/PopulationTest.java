package knapbench.algorithm.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import org.junit.jupiter.api.Test;

/** Survivor selection, on cases worked out on paper. The plain twins cover it in whole runs. */
class PopulationTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void everyFrontGetsItsCrowdingAndTheLeastCrowdedComeFirst() {
    Population population =
        selected(options(6, false, false), 0, 4, 1, 2, 4, 0, 1, 9, 2, 6, 5, 5, 9, 1);
    assertThat(population.rows).containsExactly(0, 2, 1, 3, 6, 5);
    assertThat(population.ranks).containsExactly(0, 0, 0, 1, 1, 1);
    assertThat(population.objectiveCrowding).containsExactly(INF, INF, 2, INF, INF, 1.5);
  }

  @Test
  void thePaperPresetTrimsInOnePassAndThePracticalOnePointAtATime() {
    long[] line = {0, 20, 6, 14, 10, 10, 11, 9, 18, 2, 20, 0};
    assertThat(selected(options(4, false, false), line).rows).containsExactly(0, 5, 1, 4);
    Population practical = selected(options(4, true, true), line);
    assertThat(practical.rows).containsExactly(0, 1, 3, 5);
    assertThat(practical.objectiveCrowding).containsExactly(INF, 1.1, 1.4, INF);
  }

  @Test
  void duplicatesComeBackOnlyToFillUpBehindEveryoneElse() {
    long[] points = {1, 1, 1, 1, 5, 5, 5, 5, 1, 1};

    assertThat(selected(options(4, false, false), points).rows).containsExactly(0, 1, 4, 2);
    Population population = selected(options(4, false, true), points);
    assertThat(population.rows).containsExactly(0, 2, 1, 3);
    assertThat(population.ranks).containsExactly(0, 1, 2, 2);
    assertThat(population.objectiveCrowding).containsExactly(INF, INF, 0, 0);
  }

  @Test
  void onlyTheFirstFrontCountsAmongAMembersDominators() {
    Population population = selected(options(6, false, true), 0, 4, 1, 2, 4, 0, 2, 5, 9, 9, 1, 2);
    int[] list = new int[population.size];
    assertThat(population.rows).containsExactly(0, 2, 1, 3, 4, 5);

    assertThat(population.undominatedDominators(0, list)).isZero();
    assertThat(population.undominatedDominators(3, list)).isEqualTo(2);
    assertThat(list).startsWith(0, 2);
    assertThat(population.undominatedDominators(4, list)).isEqualTo(3);
    assertThat(population.undominatedDominators(5, list)).as("a copy of a first one").isZero();
  }

  private static EngineOptions options(int population, boolean practical, boolean dropsDuplicates) {
    return new EngineOptions(
        population,
        ComputePath.SCALAR,
        practical,
        Initialisation.Method.UNIFORM,
        dropsDuplicates,
        false,
        false,
        false,
        false);
  }

  /** Selects among x, y, x, y, ... A row's genes are its objectives, and all hashes collide. */
  private static Population selected(EngineOptions options, long... pairs) {
    int count = pairs.length / 2;
    SolutionStore store = new SolutionStore(2, 20, count, ComputePath.SCALAR);
    for (int row = 0; row < count; row++) {
      store.weights[row] = pairs[2 * row];
      store.costs[row] = pairs[2 * row + 1];
      GeneLayout.set(store.genes, store.offset(row), 0, (int) pairs[2 * row]);
      GeneLayout.set(store.genes, store.offset(row), 1, (int) pairs[2 * row + 1]);
    }
    Population population = new Population(store, options, (rows, size) -> {});
    population.select(
        IntStream.range(0, count).toArray(), DensityEstimator.inObjectives(population.candidates));
    return population;
  }
}
