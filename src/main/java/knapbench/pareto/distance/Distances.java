package knapbench.pareto.distance;

import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * Gene distances from one point to all points of a set. Points go by their slots in a {@link
 * SlotMap}; without survivors, those follow the loaded list. Allocates nothing after construction.
 * Between loads, threads may measure at the same time, each with its own {@link DistanceQuery}.
 *
 * <p>Both metrics are two norms less twice an overlap: the sum of min(a, b) for Manhattan, of a b
 * for squared Euclidean. An unpacked item adds nothing to an overlap, so a sum ends at the origin's
 * extent, or at the tile's.
 *
 * <p>What is measured is a key, which is least for the first neighbour and never negative: the
 * distance for the nearest, and the largest possible distance less it for the farthest.
 */
public final class Distances {
  private static final int SCALAR_TILE = 64;

  /** Slots taken at a time if one sum does for each: whole tiles, at every vector width. */
  private static final int SHORT_ROWS = 448;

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
        new TransposedGenes(
            genes, slots, metric, sign, vectors ? VectorDistanceQuery.tile() : SCALAR_TILE);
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
        : new DistanceQuery(this, mostWanted, DistanceQuery.MOST_TERMS);
  }

  /**
   * Gives the first queries the keys from the origins that they were started on, for the tiles from
   * a slot on. They take each part of the transposed genes in turn, so all but the first find it in
   * the cache.
   */
  void measure(DistanceQuery[] queries, int count, int firstSlot) {
    int step = queries[0].termsPerSum;
    if (mostTerms(queries, count, transposed.lines) <= step) {
      for (int from = firstSlot; from < slots.end; from += SHORT_ROWS) {
        advance(queries, count, from, Math.min(slots.end, from + SHORT_ROWS), 0, transposed.lines);
      }
      return;
    }
    for (int from = firstSlot; from < slots.end; from += transposed.tile) {
      int to = Math.min(slots.end, from + transposed.tile);
      int end = transposed.tileExtents[from / transposed.tile];
      int terms = mostTerms(queries, count, end);
      for (int term = 0; term == 0 || term < terms; term += step) {
        advance(queries, count, from, to, term, end);
      }
    }
  }

  private static int mostTerms(DistanceQuery[] queries, int count, int end) {
    int most = 0;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, queries[i].terms(end));
    }
    return most;
  }

  private static void advance(
      DistanceQuery[] queries, int count, int from, int to, int first, int end) {
    for (int i = 0; i < count; i++) {
      queries[i].advance(from, to, first, end);
    }
  }
}
