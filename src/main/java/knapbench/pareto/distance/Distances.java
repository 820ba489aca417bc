package knapbench.pareto.distance;

import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * Gene distances from one point to all points of a set. Points go by their slots in a {@link
 * SlotMap}; without survivors, those follow the loaded list. Allocates nothing after construction.
 * Between loads, threads may measure at the same time, each with its own {@link DistanceQuery}.
 *
 * <p>Both metrics are two norms less twice an overlap: the sum of min(a, b) for Manhattan, of a b
 * for squared Euclidean. An unpacked item adds nothing to an overlap, so it is skipped.
 *
 * <p>What is measured is a key, which is least for the first neighbour and never negative: the
 * distance for the nearest, and the largest possible distance less it for the farthest.
 */
public final class Distances {
  private static final int SCALAR_TILE = 64;

  final GeneMatrix genes;
  final DistanceMetric metric;
  final SlotMap slots;
  final TransposedGenes transposed;

  /** A key is the base plus the sign times the distance. */
  final int base;

  final int sign;
  final int largestKey;

  /** The most that one gene adds to an overlap. */
  final int largestTerm;

  private final boolean vectors;
  private final Workers workers;

  public Distances(
      GeneMatrix genes,
      DistanceMetric metric,
      NeighbourOrder order,
      ComputePath path,
      Workers workers) {
    this.genes = genes;
    this.metric = metric;
    this.workers = workers;
    vectors = path.usesVectors();
    largestTerm =
        metric == DistanceMetric.MANHATTAN ? genes.largest : genes.largest * genes.largest;
    largestKey = genes.length * largestTerm;
    sign = order == NeighbourOrder.NEAREST ? 1 : -1;
    base = order == NeighbourOrder.NEAREST ? 0 : largestKey;
    slots = new SlotMap(genes);
    transposed =
        vectors
            ? VectorDistanceQuery.transposed(genes, slots, metric, sign)
            : new TransposedGenes(genes, slots, metric, sign, 1, SCALAR_TILE);
  }

  /** Moves on to the points {@code members[from, to)}. */
  public void load(int[] members, int from, int to) {
    slots.retain(members, from, to);
    admit();
  }

  /** Whether a key and a slot's number always fit in one positive int. */
  boolean packsEntries() {
    return largestKey < slots.keyLimit();
  }

  /** The second half of a load: takes in the newcomers. */
  void admit() {
    slots.admit();
    transposed.admit(workers);
  }

  /** One thread's scratch space, able to pick up to {@code mostWanted} points. */
  public DistanceQuery newQuery(int mostWanted) {
    return vectors
        ? VectorDistanceQuery.of(this, mostWanted)
        : new DistanceQuery(this, mostWanted, 1);
  }

  /**
   * Gives each query in turn the keys from one slot of {@code origins[from, to)}. The queries take
   * each tile of the transposed genes in turn, so all but the first find it in the cache.
   */
  void measure(DistanceQuery[] queries, int[] origins, int from, int to) {
    int sums = 0;
    for (int i = from; i < to; i++) {
      sums = Math.max(sums, queries[i - from].start(origins[i]));
    }
    if (sums == 1) {
      for (int i = 0; i < to - from; i++) {
        queries[i].advance(0, slots.end, 0);
      }
      return;
    }
    for (int first = 0; first < slots.end; first += transposed.tile) {
      for (int sum = 0; sum < sums; sum++) {
        for (int i = 0; i < to - from; i++) {
          queries[i].advance(first, Math.min(slots.end, first + transposed.tile), sum);
        }
      }
    }
  }
}
