package knapbench.problem;

import static knapbench.compute.GeneLayout.GENES_PER_WORD;

import java.util.Arrays;
import knapbench.compute.GeneLayout;

/**
 * Internal: makes an overfull packing of a sorted instance ({@link ItemOrder}) feasible.
 *
 * <p>From the worst value per weight upwards, each item of an overfull knapsack moves to the
 * tightest knapsack with room, or else is dropped. If any was dropped, the room left is filled from
 * the best value per weight downwards. Allocates nothing after construction; one for each thread.
 */
public final class Repair {
  /** Knapsacks are compared this many at a time, so that few comparisons wait for another. */
  private static final int GROUP = 5;

  /** Listing more items at a time would pass the last that has to leave by too many. */
  private static final int WORDS_PER_LIST = 8;

  private final long[] weights;
  private final long[] values;
  private final long[] capacities;
  private final long[] lightestFrom;

  /** By gene; place 0 means nothing, and the padding has no room at all. */
  private final long[] room;

  /** By gene: 1 while its knapsack is overfull, else 0. */
  private final int[] isOverfull;

  /** The items that may have to leave their knapsacks next, in order. */
  private final int[] leaving = new int[GENES_PER_WORD * WORDS_PER_LIST];

  /** By word of a row, the least weight of its items. */
  private final long[] lightestIn;

  private final int useful;

  /** Up to this weight, some other knapsack always has room for the heaviest item. */
  private final long losslessWeight;

  private int overfull;
  private long weight;
  private long value;

  public Repair(ItemOrder order) {
    int words = GeneLayout.words(order.sorted().items());
    weights = Arrays.copyOf(order.sorted().weights(), GENES_PER_WORD * words);
    useful = order.useful();

    lightestIn = new long[words];
    Arrays.setAll(
        lightestIn,
        word ->
            Arrays.stream(weights, GENES_PER_WORD * word, GENES_PER_WORD * (word + 1))
                .min()
                .orElseThrow());
    values = order.sorted().values();
    capacities = order.sorted().capacities();
    room = new long[GeneLayout.roundUp(capacities.length, GROUP) + 1];
    Arrays.fill(room, 1, room.length, -1);
    isOverfull = new int[room.length];
    lightestFrom = order.lightestFrom();
    long heaviest = Arrays.stream(weights).max().orElse(0);
    losslessWeight = order.sorted().totalCapacity() - (capacities.length - 1) * heaviest;
  }

  /** Whether a packing of this weight keeps all its items, so that only its genes would change. */
  public boolean keepsAll(long packedWeight) {
    return packedWeight <= losslessWeight;
  }

  /** Repairs the row that {@code evaluated} saw last, and corrects the totals that it holds. */
  public void repair(int[] genes, int offset, Evaluator evaluated) {
    repair(genes, offset, GeneLayout.words(weights.length), evaluated);
  }

  /** The same for a row that is 0 from its extent on. Returns the end of the items that it adds. */
  public int repair(int[] genes, int offset, int extent, Evaluator evaluated) {
    if (evaluated.violation() == 0) {
      return 0;
    }
    overfull = 0;
    for (int gene = 1; gene <= capacities.length; gene++) {
      room[gene] = capacities[gene - 1] - evaluated.loads[gene];
      // 1 if the room is negative.
      isOverfull[gene] = (int) (room[gene] >>> 63);
      overfull += isOverfull[gene];
    }
    weight = evaluated.weight();
    value = evaluated.value();
    for (int word = GeneLayout.extent(genes, offset, extent);
        overfull > 0;
        word -= WORDS_PER_LIST) {
      unload(genes, offset, listLeaving(genes, offset, Math.max(0, word - WORDS_PER_LIST), word));
    }
    int end = weight < evaluated.weight() ? fill(genes, offset) : 0;
    evaluated.repaired(weight, value);
    return end;
  }

  /** Lists the items of overfull knapsacks in some words, without a branch, and counts them. */
  private int listLeaving(int[] genes, int offset, int from, int to) {
    int count = 0;
    for (int word = to - 1; word >= from; word--) {
      int four = genes[offset + word];
      for (int i = GENES_PER_WORD - 1; i >= 0; i--) {
        leaving[count] = GENES_PER_WORD * word + i;
        count += isOverfull[four >>> (Byte.SIZE * i) & 0xff];
      }
    }
    return count;
  }

  private void unload(int[] genes, int offset, int count) {
    for (int i = 0; i < count && overfull > 0; i++) {
      int item = leaving[i];
      int from = GeneLayout.get(genes, offset, item);
      if (isOverfull[from] == 0) {
        continue;
      }
      int to = tightest(weights[item]);
      GeneLayout.set(genes, offset, item, to);
      room[from] += weights[item];
      if (room[from] >= 0) {
        isOverfull[from] = 0;
        overfull--;
      }
      room[to] -= weights[item];
      // All ones if the item is dropped.
      long dropped = (long) ((to - 1) >> 31);
      weight -= weights[item] & dropped;
      value -= values[item] & dropped;
    }
  }

  private int fill(int[] genes, int offset) {
    int end = 0;
    long most = mostRoom();
    for (int first = 0; first < useful && lightestFrom[first] <= most; first += GENES_PER_WORD) {
      int unpacked = GeneLayout.packed(genes[offset + (first >> 2)]) ^ GeneLayout.ONES;
      // One test for "has an unpacked item and a light one": apart, neither is predictable.
      if (((most - lightestIn[first >> 2]) | (unpacked - 1)) < 0) {
        continue;
      }
      // Takes the lowest bit that is set, and then clears it.
      for (; unpacked != 0; unpacked &= unpacked - 1) {
        int item = first + Integer.numberOfTrailingZeros(unpacked) / Byte.SIZE;
        if (item < useful && weights[item] <= most) {
          int to = tightest(weights[item]);
          GeneLayout.set(genes, offset, item, to);
          room[to] -= weights[item];
          weight += weights[item];
          value += values[item];
          most = mostRoom();
          end = item + 1;
        }
      }
    }
    return end;
  }

  /** The first knapsack with the least room that is enough, or 0. Free of branches. */
  private int tightest(long needed) {
    long best = 1L << 62;
    int gene = 1;
    do {
      long first = least(key(gene, needed), key(gene + 1, needed));
      long second = least(key(gene + 2, needed), key(gene + 3, needed));
      best = least(least(first, second), least(best, key(gene + 4, needed)));
      gene += GROUP;
    } while (gene <= capacities.length);
    return (int) best & 0xff;
  }

  /**
   * The room that would be left, and the gene in the low byte; above 2^62 if there is too little.
   */
  private long key(int gene, long needed) {
    return ((room[gene] - needed) << 8 | gene) & Long.MAX_VALUE;
  }

  private long mostRoom() {
    long most = 0;
    int gene = 1;
    do {
      long first = least(-room[gene], -room[gene + 1]);
      long second = least(-room[gene + 2], -room[gene + 3]);
      most = -least(least(first, second), least(-most, -room[gene + 4]));
      gene += GROUP;
    } while (gene <= capacities.length);
    return most;
  }

  /** The minimum, by the sign of the difference: the JIT may compile Math.min to a branch. */
  private static long least(long a, long b) {
    return b + ((a - b) & (a - b) >> 63);
  }
}
