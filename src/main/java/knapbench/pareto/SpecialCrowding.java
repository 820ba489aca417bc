package knapbench.pareto;

import knapbench.compute.ComputePath;

/**
 * Internal: the special crowding distance of Yue, Qu and Liang (2018), as in their code. A point
 * that is lonelier than average in either space gets the larger of its two crowding values, any
 * other the smaller. Allocates nothing after construction; one for each thread.
 */
public final class SpecialCrowding {
  private final ObjectiveChains chains;
  private final GeneGaps geneGaps;
  private final int length;
  private final double[] objectiveParts;

  public SpecialCrowding(long[] first, long[] second, Genes genes, ComputePath path) {
    chains = new ObjectiveChains(first, second);
    geneGaps = path.usesVectors() ? VectorGeneGaps.of(genes) : new GeneGaps(genes);
    length = genes.length;
    objectiveParts = new double[first.length];
  }

  /**
   * Writes the value of each point of a front, at its point number. Both lists hold the front at
   * {@code [from, to)}: one by rising first objective, the other by rising point number.
   */
  public void measure(int[] byObjective, int[] byNumber, int from, int to, double[] values) {
    int size = to - from;
    if (size == 1) {
      values[byNumber[from]] = 1;
      return;
    }
    chains.load(byObjective, from, to);
    long flat = geneGaps.measure(byNumber, from, to) * GapUnits.ONE;
    double objectiveTotal = 0;
    long gapTotal = 0;
    for (int i = 0; i < size; i++) {
      int point = byNumber[from + i];
      objectiveParts[i] = (share(chains.first, point) + share(chains.second, point)) / 2;
      objectiveTotal += objectiveParts[i];
      gapTotal += geneGaps.sums[i];
    }
    double objectiveMean = objectiveTotal / size;
    long gapMean = gapTotal / size;
    double allGenes = (double) (length * GapUnits.ONE);
    for (int i = 0; i < size; i++) {
      double inGenes = (geneGaps.sums[i] + flat) / allGenes;
      boolean lonely = geneGaps.sums[i] > gapMean || objectiveParts[i] > objectiveMean;
      values[byNumber[from + i]] =
          lonely ? Math.max(inGenes, objectiveParts[i]) : Math.min(inGenes, objectiveParts[i]);
    }
  }

  private static double share(Chain chain, int point) {
    if (chain.isLast(point)) {
      return 0;
    }
    return chain.isFlat() ? 1 : chain.gap(point, 1);
  }
}
