package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;

/**
 * For each slot, a short list of other slots by rising key, with a bound: no listed key is above
 * the bound, and no unlisted point's key is below it. The empty list with bound 0 says that nothing
 * is known. Threads may change the lists of different slots at the same time.
 */
abstract class NeighbourLists {
  /** Stands in the entries past a list's size. */
  static final int NO_ENTRY = Integer.MAX_VALUE;

  final int[] sizes;
  final int[] bounds;

  /** The most entries of a list: whole vectors. */
  final int length;

  final SlotMap slots;
  private final int[] closedBounds;

  NeighbourLists(SlotMap slots, int wanted) {
    this.slots = slots;
    length = GeneLayout.padded(wanted);
    sizes = new int[slots.floors.length];
    bounds = new int[sizes.length];
    closedBounds = new int[sizes.length];
  }

  static NeighbourLists of(Distances distances, int wanted, ComputePath path, int workers) {
    return path.usesVectors() && distances.packsEntries()
        ? VectorNeighbourLists.of(distances.slots, wanted, workers)
        : new ScalarNeighbourLists(distances.slots, wanted);
  }

  /** The number of a list's first entry. Before it stands a key 0, and after the list a spare. */
  final int start(int slot) {
    return slot * (length + 2) + 1;
  }

  abstract int key(int entry);

  /** The slot that an entry stands for. */
  abstract int other(int entry);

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
  abstract void dropVacant(int slot);

  /** Makes the list of a query's origin, with at least {@code fewest} entries if there are any. */
  final void fill(DistanceQuery query, int fewest) {
    int all = slots.size - 1;
    int size = query.least(slots.numbers, 0, Math.min(fewest, all), Math.min(length, all));
    write(query, size);
    sizes[query.origin] = size;
    bounds[query.origin] = size == all ? NO_ENTRY : query.row[query.found[size - 1]];
  }

  /** Writes the first slots that a query has found into its origin's list, and clears the rest. */
  abstract void write(DistanceQuery query, int size);

  /**
   * Enters a query's origin in the lists of the slots {@code [from, to)}, whole vectors, where its
   * key is below the bound.
   */
  abstract void enter(int worker, DistanceQuery query, int from, int to);

  /** Counts a key in. A full list loses the larger of it and its last, which then is the bound. */
  final void makeRoom(int slot, int key) {
    bounds[slot] = Math.min(bounds[slot], Math.max(key, key(start(slot) + length - 1)));
    sizes[slot] = Math.min(length, sizes[slot] + 1);
  }
}
