package knapbench.pareto;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;
import knapbench.pareto.distance.GeneMatrix;
import knapbench.pareto.distance.NearestNeighbours;

/**
 * Internal: weighted crowding distance, WCD = alpha Df + (1 - alpha) Dx.
 *
 * <p>Df is the mean objective gap, with 1 at the ends. Dx is the mean Euclidean gene distance to
 * the k nearest points, as a share of the largest such mean. Loading takes O(new points x points x
 * genes), where a point is new unless it was in the last front of that rank. A removal affects only
 * the objective neighbours and the points that had it among their k nearest.
 */
public final class WeightedCrowding extends Crowding {
  /** The first front keeps its neighbours apart, and all later ones share a second set. */
  private static final int KEPT_RANKS = 2;

  /** Beyond this size of one set, all fronts share it. It then serves once there is one front. */
  private static final long MOST_BYTES = 64L << 20;

  private final ObjectiveOrders orders;
  private final NearestNeighbours[] byRank;
  private final int k;
  private NearestNeighbours neighbours;
  private double alpha;
  private double largestMean;

  public WeightedCrowding(
      long[] first, long[] second, GeneMatrix genes, int k, ComputePath path, Workers workers) {
    super(first.length);
    this.k = k;
    orders = new ObjectiveOrders(first, second);
    byRank = new NearestNeighbours[NearestNeighbours.bytes(genes, k) > MOST_BYTES ? 1 : KEPT_RANKS];
    Arrays.setAll(byRank, rank -> new NearestNeighbours(genes, k, path, workers));
    neighbours = byRank[0];
  }

  /** As {@link #load}, and reuses the distances within the last front that had this rank. */
  public void loadRank(int rank, int[] members, int from, int to) {
    neighbours = byRank[Math.min(rank, byRank.length - 1)];
    load(members, from, to);
  }

  /** Sets alpha, the weight of objective space, from 0 to 1. */
  public void weigh(double objectiveWeight) {
    alpha = objectiveWeight;
  }

  /** Df of a point in the front. */
  public double objectivePart(int point) {
    return size() == 1 ? 1 : orders.gaps(point, 1) / 2;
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
    orders.load(members, from, to);
    largestMean = to - from == 1 ? 0 : neighbours.load(members, from, to);
  }

  @Override
  double current(int point) {
    return alpha * objectivePart(point) + (1 - alpha) * decisionPart(point);
  }

  @Override
  void unlink(int point) {
    orders.unlink(point);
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
