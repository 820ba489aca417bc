package knapbench.pareto;

import java.util.Arrays;
import knapbench.compute.GeneLayout;
import knapbench.pareto.distance.GeneMatrix;

/**
 * The gene side of special crowding distance: each point's gaps in {@link FixedPointGaps}, summed
 * over the genes and doubled at the ends. Only the first and last point with each value have a gap.
 */
class DecisionGaps {
  private static final int NONE = -1;

  final GeneMatrix genes;

  /** By place in the front: the result, and where the point's genes start. */
  final long[] sums;

  final int[] offsets;

  /** From this word on, all genes of the front are 0. */
  int extent;

  private final int[] firsts;
  private final int[] lasts;

  DecisionGaps(GeneMatrix genes) {
    this.genes = genes;
    sums = new long[genes.capacity()];
    offsets = new int[genes.capacity()];
    firsts = new int[genes.largest + 1];
    lasts = new int[genes.largest + 1];
    Arrays.fill(lasts, NONE);
  }

  /** Fills the sums for points in rising order, and returns the number of genes with no range. */
  final int measure(int[] members, int from, int to) {
    extent = 0;
    for (int place = 0; place < to - from; place++) {
      offsets[place] = genes.offset(members[from + place]);
      extent = Math.max(extent, genes.extent(members[from + place]));
      sums[place] = 0;
    }
    return genes.length - addGaps(to - from);
  }

  /** Returns the number of genes that have a range. */
  int addGaps(int size) {
    int ranged = 0;
    for (int gene = 0; gene < GeneLayout.GENES_PER_WORD * extent; gene++) {
      int low = genes.largest;
      int high = 0;
      for (int place = 0, back = size - 1; place < size; place++, back--) {
        int value = GeneLayout.get(genes.data, offsets[place], gene);
        lasts[value] = place;
        firsts[GeneLayout.get(genes.data, offsets[back], gene)] = back;
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      ranged += low == high ? 0 : 1;
      credit(low, high);
    }
    return ranged;
  }

  private void credit(int low, int high) {
    long step = FixedPointGaps.step(high - low);
    int below = low;
    for (int value = low + 1; value <= high; value++) {
      if (lasts[value] != NONE) {
        long gap = step * (value - below);
        sums[lasts[below]] += below == low && isAlone(low) ? 2 * gap : gap;
        sums[firsts[value]] += value == high && isAlone(high) ? 2 * gap : gap;
        lasts[below] = NONE;
        below = value;
      }
    }
    lasts[high] = NONE;
  }

  private boolean isAlone(int value) {
    return firsts[value] == lasts[value];
  }
}
