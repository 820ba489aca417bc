package knapbench.pareto;

import knapbench.compute.ComputePath;
import knapbench.pareto.distance.GeneMatrix;

/**
 * Internal: the special crowding distance of Yue, Qu and Liang (2018), as in their code. A point
 * that is less crowded than average in either space gets the larger of its two crowding values, any
 * other the smaller. Allocates nothing after construction; one for each thread.
 */
public final class SpecialCrowding {
  private final ObjectiveOrders orders;
  private final DecisionGaps decisionGaps;
  private final int length;
  private final double[] objectiveParts;

  public SpecialCrowding(long[] first, long[] second, GeneMatrix genes, ComputePath path) {
    orders = new ObjectiveOrders(first, second);
    decisionGaps = path.usesVectors() ? VectorDecisionGaps.of(genes) : new DecisionGaps(genes);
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
    orders.load(byObjective, from, to);
    long flat = decisionGaps.measure(byNumber, from, to) * FixedPointGaps.ONE;
    for (int i = from; i < to; i++) {
      values[byNumber[i]] = 0;
    }
    orders.first.addSpecialGaps(size, values);
    orders.second.addSpecialGaps(size, values);
    double objectiveTotal = 0;
    long gapTotal = 0;
    for (int i = 0; i < size; i++) {
      objectiveParts[i] = values[byNumber[from + i]] / 2;
      objectiveTotal += objectiveParts[i];
      gapTotal += decisionGaps.sums[i];
    }
    long objectiveMean = Double.doubleToRawLongBits(objectiveTotal / size);
    long gapMean = gapTotal / size;
    double allGenes = (double) (length * FixedPointGaps.ONE);
    for (int i = 0; i < size; i++) {
      double inGenes = (decisionGaps.sums[i] + flat) / allGenes;
      // Non-negative doubles are ordered as their bits are, which lets signs choose without a
      // branch.
      long genes = Double.doubleToRawLongBits(inGenes);
      long objectives = Double.doubleToRawLongBits(objectiveParts[i]);
      long lessCrowded = (gapMean - decisionGaps.sums[i]) | (objectiveMean - objectives);
      // The objectives' value if it is the larger and the point is less crowded, or neither is so.
      long chosen = genes ^ ((genes ^ objectives) & ~(((genes - objectives) ^ lessCrowded) >> 63));
      values[byNumber[from + i]] = Double.longBitsToDouble(chosen);
    }
  }
}
