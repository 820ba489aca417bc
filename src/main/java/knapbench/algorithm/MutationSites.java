package knapbench.algorithm;

import knapbench.compute.Draws;

/**
 * Picks each of n genes with probability 1/n, without a draw for each: first how many, from the
 * binomial distribution, then which.
 */
final class MutationSites {
  /** More than this many has a probability below 2^-53. */
  private static final int MOST = 20;

  private final int genes;
  private final double[] atMost;
  private final int[] sites = new int[MOST];

  MutationSites(int genes) {
    this.genes = genes;
    atMost = new double[Math.min(genes, MOST) + 1];
    double probability = StrictMath.pow(1 - 1.0 / genes, genes);
    double sum = 0;
    for (int count = 0; count < atMost.length - 1; count++) {
      sum += probability;
      atMost[count] = sum;
      probability *= (genes - count) / ((count + 1.0) * (genes - 1));
    }
    atMost[atMost.length - 1] = 1;
  }

  /** Draws the sites and returns their number. */
  int draw(Draws draws) {
    double chance = draws.unit();
    int count = 0;
    while (chance >= atMost[count]) {
      int site = draws.below(genes);
      sites[count] = site;
      int first = 0;
      while (sites[first] != site) {
        first++;
      }
      count += first == count ? 1 : 0;
    }
    return count;
  }

  int get(int index) {
    return sites[index];
  }
}
