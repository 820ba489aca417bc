package knapbench.problem;

import java.util.Arrays;
import java.util.Random;
import knapbench.compute.GeneLayout;

/** Seeded instances and packings for properties. */
public final class RandomInstances {
  private RandomInstances() {}

  /**
   * An instance whose numbers are tiny (ties and zeros), ordinary or past 2^31, and whose knapsacks
   * hold anything from nothing to everything.
   */
  public static Instance of(Random random, int items, int knapsacks) {
    long[] bounds = {3, 12, 1000, 1L << 26, 1L << 40};
    long[] weights = random.longs(items, 0, bounds[random.nextInt(bounds.length)]).toArray();
    long[] values = random.longs(items, 0, bounds[random.nextInt(bounds.length)]).toArray();
    long most = Arrays.stream(weights).sum() * (1 + random.nextInt(4)) / knapsacks;
    return Instance.of("random", weights, values, random.longs(knapsacks, 0, most + 2).toArray());
  }

  /** Genes with a random share of the items packed. */
  public static int[] genes(Random random, int items, int knapsacks) {
    double share = 1.2 * random.nextDouble();
    int[] genes = new int[items];
    Arrays.setAll(genes, item -> random.nextDouble() < share ? 1 + random.nextInt(knapsacks) : 0);
    return genes;
  }

  /** Gene vectors of one length, laid out as the kernels want them. */
  public static int[] rows(int[]... genes) {
    int stride = GeneLayout.stride(genes[0].length);
    int[] rows = GeneLayout.newRows(genes.length, genes[0].length);
    for (int row = 0; row < genes.length; row++) {
      GeneLayout.pack(genes[row], 255, rows, row * stride);
    }
    return rows;
  }
}
