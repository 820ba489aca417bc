package knapbench.pareto;

import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * Internal: weighted crowding distance, WCD = alpha Df + (1 - alpha) Dx.
 *
 * <p>Df is the mean objective gap, with 1 at the ends. Dx is the mean Euclidean gene distance to
 * the k nearest points, as a share of the largest such mean. Loading takes O(points^2 x genes); a
 * removal affects only the objective neighbours and the points that had it among their k nearest.
 */
public final class WeightedCrowding extends Crowding {
  private final ObjectiveChains chains;
  private final NearestNeighbours neighbours;
  private final int k;
  private double alpha;
  private double largestMean;

  public WeightedCrowding(
      long[] first, long[] second, Genes genes, int k, ComputePath path, Workers workers) {
    super(first.length);
    this.k = k;
    chains = new ObjectiveChains(first, second);
    neighbours = new NearestNeighbours(genes, k, path, workers);
  }

  /** Sets alpha, the weight of objective space, from 0 to 1. */
  public void weigh(double objectiveWeight) {
    alpha = objectiveWeight;
  }

  /** Df of a point in the front. */
  public double objectivePart(int point) {
    return size() == 1 ? 1 : chains.gaps(point, 1) / 2;
  }

  /** Dx of a point in the front. */
  public double decisionPart(int point) {
    if (size() == 1) {
      return 1;
    }
    return largestMean == 0 ? 0 : neighbours.meanDistance(point) / largestMean;
  }

  @Override
  void measure(int[] members, int from, int to) {
    chains.load(members, from, to);
    largestMean = to - from == 1 ? 0 : neighbours.load(members, from, to);
  }

  @Override
  double current(int point) {
    return alpha * objectivePart(point) + (1 - alpha) * decisionPart(point);
  }

  @Override
  void unlink(int point) {
    chains.unlink(point);
    if (size() > 1) {
      neighbours.remove(point);
    }
  }

  /** With k or fewer others, losing a far one lowers the mean. */
  @Override
  int smallFront() {
    return k;
  }
}
