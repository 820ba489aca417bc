package knapbench.benchmark;

import java.util.Arrays;
import java.util.stream.IntStream;
import knapbench.compute.Draws;
import knapbench.compute.Rows;
import knapbench.pareto.Genes;
import knapbench.problem.Instance;

/** Seeded packings with uniform genes, laid out as {@link Rows}. */
final class RandomRows {
  private static final int BATCH_GENES = 16_384;

  private RandomRows() {}

  /** The rows in one input, few enough to stay in cache as a new child's row does. */
  static int batch(Instance instance) {
    return Math.max(8, Math.min(400, BATCH_GENES / Rows.stride(instance.items())));
  }

  static int[] of(Instance instance, int rows, int seed) {
    Draws draws = new Draws(seed);
    int stride = Rows.stride(instance.items());
    int[] genes = new int[rows * stride];
    Arrays.setAll(
        genes, at -> at % stride < instance.items() ? draws.below(instance.knapsacks() + 1) : 0);
    return genes;
  }

  static Genes view(Instance instance, int rows) {
    int stride = Rows.stride(instance.items());
    int[] offsets = IntStream.range(0, rows).map(row -> row * stride).toArray();
    return new Genes(of(instance, rows, 0), offsets, instance.items(), instance.knapsacks());
  }
}
