package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * The mean Euclidean distance from each point of a front to its k nearest, while points are removed
 * and from one generation to the next. A removal only vacates a slot; a list is brought up to date
 * when its point is asked for.
 */
public final class NearestNeighbours {
  private static final int TABULATED_ROOTS = 4096;
  private static final double[] ROOTS = new double[TABULATED_ROOTS];

  static {
    Arrays.setAll(ROOTS, Math::sqrt);
  }

  private final int k;
  private final NeighbourGraph graph;
  private final NeighbourLists lists;
  private final SlotMap slots;

  /** By slot. */
  private final double[] means;

  public NearestNeighbours(GeneMatrix genes, int k, ComputePath path, Workers workers) {
    this.k = k;
    Distances distances =
        new Distances(
            genes, DistanceMetric.SQUARED_EUCLIDEAN, NeighbourOrder.NEAREST, path, workers);
    graph = new NeighbourGraph(distances, k, spare(k), path, workers);
    lists = graph.lists;
    slots = graph.slots;
    means = new double[genes.capacity()];
  }

  /** About the bytes that one instance takes: the lists and the transposed genes. */
  public static long bytes(GeneMatrix genes, int k) {
    return genes.capacity() * (2L * Integer.BYTES * (k + spare(k)) + genes.length);
  }

  private static int spare(int k) {
    return Math.min(k, 8 + k / 4);
  }

  /** Moves on to at least two points, and returns the largest mean. */
  public double load(int[] members, int from, int to) {
    graph.load(members, from, to, to - from);
    int wanted = Math.min(k, slots.size - 1);
    graph.relistShorterThan(wanted);
    double largest = 0;
    for (int i = from; i < to; i++) {
      double mean = takeMean(slots.of(members[i]), wanted);
      largest = mean > largest ? mean : largest;
    }
    return largest;
  }

  public void remove(int point) {
    slots.remove(point);
  }

  public double meanDistance(int point) {
    int slot = slots.of(point);
    if (!graph.clean(slot)) {
      return means[slot];
    }
    int wanted = Math.min(k, slots.size - 1);
    if (lists.sizes[slot] < wanted) {
      graph.relist(graph.measure(0, slot));
    }
    return takeMean(slot, wanted);
  }

  private double takeMean(int slot, int wanted) {
    int start = lists.start(slot);
    double sum = 0;
    for (int i = start; i < start + wanted; i++) {
      int square = lists.key(i);
      sum += square < TABULATED_ROOTS ? ROOTS[square] : Math.sqrt(square);
    }
    means[slot] = sum / wanted;
    return means[slot];
  }
}
