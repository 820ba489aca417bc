package knapbench.problem;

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

  private final long[] weights;
  private final long[] values;
  private final long[] capacities;
  private final long[] lightestFrom;

  /** By gene; place 0 means nothing, and the padding has no room at all. */
  private final long[] room;

  /**
   * By gene, the weight still to unload. It does not depend on where items go, so the search for
   * the next item need not wait for that.
   */
  private final long[] excess;

  /** Up to this weight, some other knapsack always has room for the heaviest item. */
  private final long losslessWeight;

  private long weight;
  private long value;

  public Repair(ItemOrder order) {
    weights = order.sorted().weights();
    values = order.sorted().values();
    capacities = order.sorted().capacities();
    room = new long[GeneLayout.roundUp(capacities.length, GROUP) + 1];
    Arrays.fill(room, 1, room.length, -1);
    excess = new long[room.length];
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
    repair(genes, offset, weights.length, evaluated);
  }

  /** The same for a row that is 0 from its extent on. Returns the end of the items that it adds. */
  public int repair(int[] genes, int offset, int extent, Evaluator evaluated) {
    if (evaluated.violation() == 0) {
      return 0;
    }
    int overfull = 0;
    for (int gene = 1; gene <= capacities.length; gene++) {
      room[gene] = capacities[gene - 1] - evaluated.loads[gene];
      excess[gene] = -room[gene];
      // 1 if the room is negative.
      overfull += (int) (room[gene] >>> 63);
    }
    weight = evaluated.weight();
    value = evaluated.value();
    unload(genes, offset, Math.min(extent, weights.length), overfull);
    int end = weight < evaluated.weight() ? fill(genes, offset) : 0;
    evaluated.repaired(weight, value);
    return end;
  }

  private void unload(int[] genes, int offset, int extent, int overfull) {
    for (int item = GeneLayout.extent(genes, offset, extent) - 1; overfull > 0; item--) {
      while (excess[genes[offset + item]] <= 0) {
        item--;
      }
      int from = genes[offset + item];
      int to = tightest(weights[item]);
      genes[offset + item] = to;
      excess[from] -= weights[item];
      // 1 if no excess is left.
      overfull -= (int) ((excess[from] - 1) >>> 63);
      room[from] = -excess[from];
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
    for (int item = 0; lightestFrom[item] <= most; item++) {
      // One test for "unpacked and light enough": apart, neither is predictable.
      if (((most - weights[item]) | -genes[offset + item]) >= 0) {
        int to = tightest(weights[item]);
        genes[offset + item] = to;
        room[to] -= weights[item];
        weight += weights[item];
        value += values[item];
        most = mostRoom();
        end = item + 1;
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
