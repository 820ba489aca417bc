package knapbench.algorithm.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rows 0 to 3 are the donors, row 4 the parent, row 5 the best and row 6 the child. */
class DifferentialStepTest {
  @Property(tries = 300, seed = "1")
  void aGeneIsDistributedAsInTheTextbook(@ForAll long seed) {
    Random random = new Random(seed);
    int largest = GeneDistribution.knapsacks(random);
    int[] g = GeneDistribution.genes(random, 6, largest);
    int items = random.nextBoolean() ? 3 : 1000;
    int[] rows = GeneDistribution.rows(g, items);
    DifferentialStep step = DifferentialStep.of(items, largest, ComputePath.SCALAR);
    RandomStream rng = new RandomStream(seed);
    GeneDistribution found = new GeneDistribution(largest);
    for (int child = 0; child < 100_000 / items; child++) {
      apply(step, rng, rows, items);
      found.addAll(rows, 6 * GeneLayout.stride(items), items);
    }

    GeneDistribution textbook = new GeneDistribution(largest);
    double unchanged = 0.7 * (1 - 1.0 / items);
    textbook.add(g[4], unchanged);
    // In tenths, since 0.7 is no binary fraction and exact halves round upwards.
    textbook.add(
        g[4] + (7 * (g[5] - g[4]) + 5 * (g[0] - g[1] + g[2] - g[3])) / 10.0, 1 - unchanged);
    assertThat(found.distance(textbook)).isLessThan(GeneDistribution.TOLERANCE);
  }

  @Property(tries = 200, seed = "1")
  void bothPathsMakeTheSameChild(@ForAll long seed) {
    Random random = new Random(seed);
    int largest = GeneDistribution.knapsacks(random);
    int items = 1 + random.nextInt(1000);
    int[][] genes = new int[7][];
    Arrays.setAll(genes, row -> RandomInstances.genes(random, items, largest));
    int[] scalar = RandomInstances.rows(genes);
    int[] vector = scalar.clone();
    apply(
        DifferentialStep.of(items, largest, ComputePath.SCALAR),
        new RandomStream(seed),
        scalar,
        items);
    apply(
        DifferentialStep.of(items, largest, ComputePath.VECTOR),
        new RandomStream(seed),
        vector,
        items);
    assertThat(vector).isEqualTo(scalar);
  }

  private static void apply(DifferentialStep step, RandomStream rng, int[] rows, int items) {
    int stride = GeneLayout.stride(items);
    int[] donors = {0, stride, 2 * stride, 3 * stride};
    step.apply(rng, rows, 4 * stride, 5 * stride, donors, 6 * stride, GeneLayout.words(items));
  }
}
