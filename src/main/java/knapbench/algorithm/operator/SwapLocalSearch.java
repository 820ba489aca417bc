package knapbench.algorithm.operator;

import knapbench.compute.GeneLayout;
import knapbench.problem.ItemOrder;

/**
 * A move-and-swap local search that improves a greedy packing of a sorted instance. With few items
 * to a knapsack, greedy packing leaves a gap in each; moves and swaps gather the gaps until another
 * item fits.
 */
final class SwapLocalSearch {
  private static final int MOST_PASSES = 8;

  private final long[] weights;
  private final long[] values;

  /** By gene. Place 0, for the items left out, has more room than any of them needs. */
  private final long[] room;

  SwapLocalSearch(ItemOrder order, long[] room) {
    this.room = room;
    weights = order.sorted().weights();
    values = order.sorted().values();
  }

  /** Moves and swaps among the items from {@code from} up to {@code to}, until none gains. */
  void improve(int[] genes, int offset, int from, int to) {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int item = from; item < to; item++) {
        changed |= move(genes, offset, item);
        changed |= swap(genes, offset, item, to);
      }
    }
  }

  /** Moves an item wherever it leaves less room than its own knapsack has now. */
  private boolean move(int[] genes, int offset, int item) {
    long weight = weights[item];
    int first = GeneLayout.get(genes, offset, item);
    int own = first;
    for (int gene = 1; gene < room.length; gene++) {
      if (room[gene] >= weight && room[gene] - weight < room[own] && gene != own) {
        room[own] += weight;
        room[gene] -= weight;
        own = gene;
        GeneLayout.set(genes, offset, item, own);
      }
    }
    return own != first;
  }

  private boolean swap(int[] genes, int offset, int item, int to) {
    boolean swapped = false;
    int a = GeneLayout.get(genes, offset, item);
    for (int other = item + 1; other < to; other++) {
      int b = GeneLayout.get(genes, offset, other);
      long shift = weights[item] - weights[other];
      // Negative if value would be lost: each shift gives all ones if that item is unpacked.
      long gain = (values[other] - values[item]) * (((a - 1) >> 31) - ((b - 1) >> 31));
      // One test for "different, both fit and no loss": apart, none is predictable.
      if ((((a ^ b) - 1) | (room[a] + shift) | (room[b] - shift) | gain) >= 0
          && ((a == 0 || b == 0) ? gain > 0 : spreadsLess(a, b, shift))) {
        GeneLayout.set(genes, offset, item, b);
        GeneLayout.set(genes, offset, other, a);
        room[a] += shift;
        room[b] -= shift;
        a = b;
        swapped = true;
      }
    }
    return swapped;
  }

  /** Whether the two knapsacks' room would be spread less evenly. */
  private boolean spreadsLess(int a, int b, long shift) {
    return Math.abs(room[a] - room[b] + 2 * shift) > Math.abs(room[a] - room[b]);
  }
}
