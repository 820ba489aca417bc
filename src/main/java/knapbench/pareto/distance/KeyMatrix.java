package knapbench.pareto.distance;

import knapbench.compute.GeneLayout;

/**
 * The keys of all pairs of a set with long rows, so that no distance is measured twice: neither
 * from its other end, nor again for a list that has become too short.
 */
final class KeyMatrix {
  /** For more slots, the matrix would leave the second-level cache. */
  private static final int MOST_SLOTS = 512;

  /** Whether it has the keys of all taken slots. */
  boolean isComplete;

  private final Distances distances;
  private final SlotMap slots;
  private final int side;
  private final int[] keys;

  KeyMatrix(Distances distances) {
    this.distances = distances;
    slots = distances.slots;
    // Measuring short rows costs no more than writing a column.
    boolean pays = GeneLayout.skipsTails(GeneLayout.stride(distances.genes.length));
    // Not a power of two, or a column's keys would compete for the same places in the cache.
    side = pays ? Math.min(MOST_SLOTS, slots.floors.length) + GeneLayout.BLOCK : 0;
    keys = new int[side * side];
  }

  /** Whether it has room for the set. */
  boolean fits() {
    return slots.end <= side;
  }

  /**
   * Measures from as many slots as there are queries, which must lie in one tile, to that tile and
   * the later ones.
   */
  void measure(DistanceQuery[] queries, int from) {
    int count = 0;
    for (int slot = from; slot < Math.min(slots.end, from + queries.length); slot++) {
      if (slots.taken(slot) == 1) {
        queries[count++].start(slot);
      }
    }
    int first = from - from % distances.transposed.tile;
    distances.measure(queries, count, first);
    write(queries, count, first);
  }

  /** Takes the keys that the first queries hold, from a slot on. */
  void write(DistanceQuery[] queries, int count, int first) {
    for (int i = 0; i < count; i++) {
      int origin = queries[i].origin;
      int[] row = queries[i].row;
      System.arraycopy(row, first, keys, origin * side + first, slots.end - first);
      for (int other = first; other < slots.end; other++) {
        keys[other * side + origin] = row[other];
      }
    }
  }

  /** Gives a query the keys from a slot. */
  void read(DistanceQuery query, int slot) {
    System.arraycopy(keys, slot * side, query.row, 0, slots.end);
    query.origin = slot;
  }
}
