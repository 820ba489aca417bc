package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;

/**
 * For each slot, a short list of other slots by rising key, with a bound: no listed key is above
 * the bound, and no unlisted point's key is below it. The empty list with bound 0 says that nothing
 * is known. Threads may change the lists of different slots at the same time.
 */
class NeighbourLists {
  /** The key of the entries past a list's size. */
  static final int NO_KEY = Integer.MAX_VALUE;

  /**
   * The lists, each from {@link #start}. Before each stands a key 0, and after it a spare entry.
   */
  final int[] keys;

  final int[] others;
  final int[] sizes;
  final int[] bounds;

  /** The most entries of a list: whole vectors. */
  final int length;

  final SlotMap slots;
  private final int[] closedBounds;

  NeighbourLists(SlotMap slots, int wanted) {
    this.slots = slots;
    length = GeneLayout.stride(wanted);
    sizes = new int[slots.floors.length];
    bounds = new int[sizes.length];
    closedBounds = new int[sizes.length];
    keys = new int[sizes.length * (length + 2)];
    others = new int[keys.length];
  }

  static NeighbourLists of(SlotMap slots, int wanted, ComputePath path, int workers) {
    return path.usesVectors()
        ? VectorNeighbourLists.of(slots, wanted, workers)
        : new NeighbourLists(slots, wanted);
  }

  final int start(int slot) {
    return slot * (length + 2) + 1;
  }

  final void forget(int from, int to) {
    Arrays.fill(sizes, from, to, 0);
    Arrays.fill(bounds, from, to, 0);
  }

  final void forgetIfVacant(int slot) {
    // The mask is all ones for a taken slot, else 0.
    sizes[slot] &= -slots.taken(slot);
    bounds[slot] &= -slots.taken(slot);
  }

  /** Lets nothing enter a list until {@link #reopen}. */
  final void close(int slot) {
    closedBounds[slot] = bounds[slot];
    bounds[slot] = 0;
  }

  final void reopen(int slot) {
    bounds[slot] = closedBounds[slot];
  }

  /** Takes the entries of vacant slots out of a list. */
  final void dropVacant(int slot) {
    int start = start(slot);
    int end = start + sizes[slot];
    int next = start;
    for (int i = start; i < end; i++) {
      int key = keys[i];
      int other = others[i];
      keys[i] = NO_KEY;
      keys[next] = key;
      others[next] = other;
      next += slots.taken(other);
    }
    keys[next] = NO_KEY;
    sizes[slot] = next - start;
  }

  /** Makes the list of a query's origin, with at least {@code fewest} entries if there are any. */
  final void fill(DistanceQuery query, int fewest) {
    int all = slots.size - 1;
    int size = query.least(slots.numbers, 0, Math.min(fewest, all), Math.min(length, all));
    int start = start(query.origin);
    for (int i = 0; i < size; i++) {
      others[start + i] = query.found[i];
      keys[start + i] = query.row[query.found[i]];
    }
    Arrays.fill(keys, start + size, start + length, NO_KEY);
    sizes[query.origin] = size;
    bounds[query.origin] = size == all ? NO_KEY : keys[start + size - 1];
  }

  /**
   * Enters a query's origin in the lists of the slots {@code [from, to)}, whole vectors, where its
   * key is below the bound.
   */
  void enter(int worker, DistanceQuery query, int from, int to) {
    for (int slot = from; slot < Math.min(to, slots.end); slot++) {
      int key = query.row[slot];
      if (key < bounds[slot]) {
        int start = start(slot);
        int at = start + sizes[slot];
        makeRoom(slot, key);
        for (; keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          others[at] = others[at - 1];
        }
        keys[at] = key;
        others[at] = query.origin;
      }
    }
  }

  /** Counts a key in. A full list loses the larger of it and its last, which then is the bound. */
  final void makeRoom(int slot, int key) {
    bounds[slot] = Math.min(bounds[slot], Math.max(key, keys[start(slot) + length - 1]));
    sizes[slot] = Math.min(length, sizes[slot] + 1);
  }
}
