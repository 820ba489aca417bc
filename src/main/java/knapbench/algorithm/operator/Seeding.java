package knapbench.algorithm.operator;

import static knapbench.compute.GeneLayout.GENES_PER_WORD;

import java.util.Arrays;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.pareto.sorting.SortedFront;
import knapbench.problem.ItemOrder;

/**
 * First packings for a sorted instance. Allocates nothing after construction; one for each thread.
 */
public final class Seeding {
  /**
   * One member in this many aims at the most value, which the search itself is slowest to raise.
   */
  private static final int FULL_SHARE = 32;

  /** Items on each side of the core's end that are exchanged, for each knapsack. */
  private static final int EXCHANGE_REACH = 5;

  private static final int LAST_FEW = 3;

  /** So few items are packed sooner with their tests. */
  private static final int FEWEST_FREE = 8;

  private final long[] weights;
  private final long[] values;
  private final long[] capacities;

  /** By gene, as {@link SwapLocalSearch} needs it. */
  private final long[] room;

  private final SwapLocalSearch localSearch;
  private final int useful;
  private final long[] lightestFrom;
  private final long totalWeight;
  private final long heaviest;
  private final long heaviestItem;

  /** By item, the weight of all before it. */
  private final long[] weightBefore;

  /** How many leading items fit in the knapsacks' pooled capacity. */
  private final int core;

  private long left;

  public Seeding(ItemOrder order) {
    weights = order.sorted().weights();
    values = order.sorted().values();
    capacities = order.sorted().capacities();
    room = new long[capacities.length + 1];
    localSearch = new SwapLocalSearch(order, room);
    useful = order.useful();
    lightestFrom = order.lightestFrom();
    totalWeight = order.sorted().totalWeight();
    heaviest = Math.min(Arrays.stream(weights, 0, useful).sum(), order.sorted().totalCapacity());
    heaviestItem = Arrays.stream(weights, 0, useful).max().orElse(0);
    weightBefore = new long[useful + 1];
    for (int item = 0; item < useful; item++) {
      weightBefore[item + 1] = weightBefore[item] + weights[item];
    }
    core = leadingWithin(heaviest);
  }

  /** Every gene uniform: the paper's start. */
  public void uniform(RandomStream rng, int[] genes, int offset) {
    for (int item = 0; item < weights.length; item++) {
      GeneLayout.set(genes, offset, item, rng.below(capacities.length + 1));
    }
  }

  /** Random items in random knapsacks, to a random expected weight: the practical control. */
  public void scattered(RandomStream rng, int[] genes, int offset) {
    double share = rng.unit() * heaviest / Math.max(1, totalWeight);
    long below = (long) (share * 0x1p32);
    Arrays.fill(genes, offset, offset + GeneLayout.words(weights.length), 0);
    for (int item = 0; item < weights.length; item++) {
      long bits = rng.bits();
      // All ones if the low 32 bits, as a share of 1, are below the share.
      int packs = (int) (((bits & 0xffffffffL) - below) >> 63);
      genes[offset + (item >> 2)] |= (firstKnapsack(bits) & packs) << (Byte.SIZE * item);
    }
  }

  /**
   * The practical start. Members are spread evenly from no weight to the most that fits. Each takes
   * items by falling value per weight, into the first knapsack with room from a random one on.
   *
   * <p>Greedy packing errs in its last few items, so every fourth member passes over some of those
   * at random, and every second exchanges one. The full members get a local search twice: before
   * and after items beyond the core may take up the gaps.
   */
  public void greedy(RandomStream rng, int member, int members, int[] genes, int offset) {
    Arrays.fill(genes, offset, offset + GeneLayout.words(weights.length), 0);
    System.arraycopy(capacities, 0, room, 1, capacities.length);
    room[0] = Long.MAX_VALUE / 2;
    int firstFull = members - 1 - members / FULL_SHARE;
    int kind = (members - 1 - member) % 4;
    int skipBelow = kind == 1 ? Integer.MAX_VALUE / 3 : 0;
    if (member < firstFull) {
      left = (long) (heaviest * ((double) member / firstFull));
      int next = kind < 2 ? 0 : packWithExchange(rng, genes, offset);
      pack(rng, skipBelow, genes, offset, next, useful);
      return;
    }
    int reach = EXCHANGE_REACH * room.length;
    left = heaviest;
    pack(rng, skipBelow, genes, offset, 0, core);
    localSearch.improve(genes, offset, Math.max(0, core - reach), core);
    left = 0;
    for (int gene = 1; gene < room.length; gene++) {
      left += room[gene];
    }
    pack(rng, skipBelow, genes, offset, core, useful);
    localSearch.improve(genes, offset, Math.max(0, core - reach), Math.min(useful, core + reach));
  }

  /** Packs what fits of a range of items, within the weight {@link #left}. */
  private void pack(RandomStream rng, int skipBelow, int[] genes, int offset, int from, int to) {
    for (int item = packFreely(rng, genes, offset, from, to);
        item < to && lightestFrom[item] <= left;
        item++) {
      if (weights[item] > left || GeneLayout.get(genes, offset, item) != 0) {
        continue;
      }
      long bits = rng.bits();
      // The low 31 bits decide the skip.
      if (left > (LAST_FEW + 1) * weights[item] || (bits & Integer.MAX_VALUE) >= skipBelow) {
        int gene = place(weights[item], firstKnapsack(bits));
        GeneLayout.set(genes, offset, item, gene);
        left -= gene == 0 ? 0 : weights[item];
      }
    }
  }

  /**
   * Starts {@link #pack} without its tests, for as long as the items of whole words would pass them
   * all. Returns the next item.
   */
  private int packFreely(RandomStream rng, int[] genes, int offset, int from, int to) {
    int item = from;
    for (int end = freeEnd(item, to);
        item % GENES_PER_WORD == 0 && end > item + FEWEST_FREE;
        end = freeEnd(item, to)) {
      for (; item + GENES_PER_WORD <= end; item += GENES_PER_WORD) {
        genes[offset + item / GENES_PER_WORD] = packWord(rng.bits(), item);
        left -= weightBefore[item + GENES_PER_WORD] - weightBefore[item];
      }
    }
    return item;
  }

  /** Four items go into the knapsacks that 16 bits each of a draw choose. */
  private int packWord(long bits, int first) {
    int word = 0;
    for (int i = 0; i < GENES_PER_WORD; i++) {
      int gene = firstKnapsack(bits << (Short.SIZE * i));
      room[gene] -= weights[first + i];
      word |= gene << (Byte.SIZE * i);
    }
    return word;
  }

  /** Up to here the items would fit even if all went into the fullest knapsack. */
  private int freeEnd(int from, int to) {
    long free = left - (LAST_FEW + 1) * heaviestItem - 1;
    for (int gene = 1; gene < room.length && free > 0; gene++) {
      free = Math.min(free, room[gene]);
    }
    return free <= 0 || from >= to ? from : Math.min(to, leadingWithin(weightBefore[from] + free));
  }

  /** The high 16 bits, scaled to the number of knapsacks. */
  private int firstKnapsack(long bits) {
    return 1 + (((int) (bits >>> 48) * capacities.length) >>> 16);
  }

  /**
   * Packs the leading items that are within the weight {@link #left}, mostly without one of the
   * last few, and then the most valuable other that fits. Returns the number of leading items.
   */
  private int packWithExchange(RandomStream rng, int[] genes, int offset) {
    int leading = leadingWithin(left);
    int without = Math.max(0, leading - rng.below(LAST_FEW + 1));
    pack(rng, 0, genes, offset, 0, without);
    pack(rng, 0, genes, offset, without + 1, leading);
    packMostValuable(rng, genes, offset, leading);
    return leading;
  }

  /** Packs the most valuable item from {@code from} on that is within the weight {@link #left}. */
  private void packMostValuable(RandomStream rng, int[] genes, int offset, int from) {
    int best = -1;
    long most = 0;
    for (int item = from; lightestFrom[item] <= left; item++) {
      if (values[item] > most && weights[item] <= left) {
        best = item;
        most = values[item];
      } else if ((double) values[item] * left < (double) most * weights[item] * (1 - 1e-9)) {
        // No later item has more value per weight, so none that fits is worth more.
        break;
      }
    }
    if (best >= 0) {
      pack(rng, 0, genes, offset, best, best + 1);
    }
  }

  /** How many leading items weigh at most this together. */
  private int leadingWithin(long weight) {
    return SortedFront.lastUpTo(weightBefore, 0, useful + 1, weight);
  }

  private int place(long weight, int first) {
    int gene = first;
    do {
      if (room[gene] >= weight) {
        room[gene] -= weight;
        return gene;
      }
      gene = gene == capacities.length ? 1 : gene + 1;
    } while (gene != first);
    return 0;
  }
}
