package knapbench.algorithm.operator;

import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * Changes each of n genes with probability 1/n, without a draw for each: first how many, from the
 * binomial distribution, then which. A subclass says what a gene becomes. One for each thread.
 */
public abstract class Mutation {
  /** More than this many has a probability below 2^-53. */
  private static final int MOST = 20;

  /** The largest gene. */
  final int largest;

  private final int items;
  private final double[] atMost;
  private final int[] sites = new int[MOST];

  Mutation(int items, int largest) {
    this.items = items;
    this.largest = largest;
    atMost = new double[Math.min(items, MOST) + 1];
    double probability = StrictMath.pow(1 - 1.0 / items, items);
    double sum = 0;
    for (int count = 0; count < atMost.length - 1; count++) {
      sum += probability;
      atMost[count] = sum;
      probability *= (items - count) / ((count + 1.0) * (items - 1));
    }
    atMost[atMost.length - 1] = 1;
  }

  /** Mutates the row at an offset, and returns the end of the genes that it chose. */
  public final int mutate(RandomStream rng, int[] genes, int offset) {
    int end = 0;
    int count = drawSites(rng);
    for (int i = 0; i < count; i++) {
      GeneLayout.set(genes, offset, sites[i], mutated(rng, genes, offset, sites[i]));
      end = Math.max(end, sites[i] + 1);
    }
    return end;
  }

  /** The new gene for one item of the row at an offset. */
  abstract int mutated(RandomStream rng, int[] genes, int offset, int item);

  private int drawSites(RandomStream rng) {
    double chance = rng.unit();
    int count = 0;
    while (chance >= atMost[count]) {
      int site = rng.below(items);
      sites[count] = site;
      int first = 0;
      while (sites[first] != site) {
        first++;
      }
      count += first == count ? 1 : 0;
    }
    return count;
  }
}
