package knapbench.benchmark;

import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.pareto.distance.GeneMatrix;
import knapbench.problem.Instance;

/** Seeded packings with uniform genes, laid out as {@link GeneLayout}. */
final class RandomRows {
  private static final int BATCH_GENES = 16_384;

  private RandomRows() {}

  /** The rows in one input, few enough to stay in cache as a new child's row does. */
  static int batch(Instance instance) {
    return Math.max(8, Math.min(400, BATCH_GENES / instance.items()));
  }

  static int[] of(Instance instance, int rows, int seed) {
    RandomStream draws = new RandomStream(seed);
    int stride = GeneLayout.stride(instance.items());
    int[] genes = GeneLayout.newRows(rows, instance.items());
    for (int row = 0; row < rows; row++) {
      for (int item = 0; item < instance.items(); item++) {
        GeneLayout.set(genes, row * stride, item, draws.below(instance.knapsacks() + 1));
      }
    }
    return genes;
  }

  static GeneMatrix view(Instance instance, int rows) {
    return GeneMatrix.withoutSerials(of(instance, rows, 0), instance.items(), instance.knapsacks());
  }
}
