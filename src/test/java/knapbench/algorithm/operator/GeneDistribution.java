package knapbench.algorithm.operator;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.compute.GeneLayout;
import knapbench.problem.RandomInstances;

/** The probabilities of a gene's values, from 0 to the largest. */
public final class GeneDistribution {
  /**
   * Operators with 8 random bits a gene must keep each probability this close to the textbook's.
   */
  public static final double TOLERANCE = 0.01;

  private final double[] counts;
  private double total;

  public GeneDistribution(int largest) {
    counts = new double[largest + 1];
  }

  /** Counts a position, rounded and stopped at the bounds. */
  public void add(double position, double weight) {
    counts[(int) Math.min(counts.length - 1, Math.max(0, Math.floor(position + 0.5)))] += weight;
    total += weight;
  }

  /** Counts all genes of a row. */
  public void addAll(int[] rows, int offset, int items) {
    for (int item = 0; item < items; item++) {
      add(GeneLayout.get(rows, offset, item), 1);
    }
  }

  /** The largest difference in the probability of one value. */
  public double distance(GeneDistribution other) {
    return IntStream.range(0, counts.length)
        .mapToDouble(gene -> Math.abs(counts[gene] / total - other.counts[gene] / other.total))
        .max()
        .orElseThrow();
  }

  /** From 1 to 255 knapsacks, with the few that are usual, and both ends, more often. */
  public static int knapsacks(Random random) {
    return random.nextInt(8) == 0 ? 255 : 1 + random.nextInt(random.nextBoolean() ? 5 : 255);
  }

  /** Rows that each have one gene throughout. All are near the first, or anywhere. */
  public static int[] genes(Random random, int count, int largest) {
    int first = random.nextInt(largest + 1);
    int reach = random.nextBoolean() ? 2 : largest;
    return random
        .ints(count, Math.max(0, first - reach), Math.min(largest, first + reach) + 1)
        .toArray();
  }

  /** A row for each gene that has it for all items, and an empty one after those. */
  public static int[] rows(int[] genes, int items) {
    int[][] rows = new int[genes.length + 1][items];
    for (int row = 0; row < genes.length; row++) {
      Arrays.fill(rows[row], genes[row]);
    }
    return RandomInstances.rows(rows);
  }
}
