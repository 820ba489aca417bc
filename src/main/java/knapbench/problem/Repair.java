package knapbench.problem;

/**
 * Internal: makes an overfull packing of a sorted instance ({@link ItemOrder}) feasible.
 *
 * <p>From the worst value per weight upwards, each item of an overfull knapsack moves to the
 * tightest knapsack with room, or else is dropped. If any was dropped, the room left is filled from
 * the best value per weight downwards. Allocates nothing after construction; one for each thread.
 */
public final class Repair {
  private final long[] weights;
  private final long[] values;
  private final long[] capacities;
  private final long[] lightestFrom;

  /** By gene; place 0 stays 0, which reads as not overfull. */
  private final long[] room;

  private long weight;
  private long value;

  public Repair(ItemOrder order) {
    weights = order.sorted().weights();
    values = order.sorted().values();
    capacities = order.sorted().capacities();
    room = new long[capacities.length + 1];
    lightestFrom = order.lightestFrom();
  }

  /** Repairs the row that {@code evaluated} saw last, and corrects the totals that it holds. */
  public void repair(int[] genes, int offset, Evaluator evaluated) {
    if (evaluated.violation() == 0) {
      return;
    }
    int overfull = 0;
    for (int gene = 1; gene < room.length; gene++) {
      room[gene] = capacities[gene - 1] - evaluated.loads[gene];
      overfull += (int) (room[gene] >>> 63);
    }
    weight = evaluated.weight();
    value = evaluated.value();
    unload(genes, offset, overfull);
    if (weight < evaluated.weight()) {
      fill(genes, offset);
    }
    evaluated.repaired(weight, value);
  }

  private void unload(int[] genes, int offset, int overfull) {
    for (int item = weights.length - 1; overfull > 0; item--) {
      while (room[genes[offset + item]] >= 0) {
        item--;
      }
      int from = genes[offset + item];
      int to = tightest(weights[item]);
      genes[offset + item] = to;
      room[from] += weights[item];
      overfull -= (int) (~room[from] >>> 63);
      if (to == 0) {
        weight -= weights[item];
        value -= values[item];
      } else {
        room[to] -= weights[item];
      }
    }
  }

  private void fill(int[] genes, int offset) {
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
      }
    }
  }

  /** The first knapsack with the least room that is enough, or 0. Free of branches. */
  private int tightest(long needed) {
    long best = 1L << 62;
    for (int gene = 1; gene < room.length; gene++) {
      long key = ((room[gene] - needed) << 8 | gene) & Long.MAX_VALUE;
      long closer = key - best;
      best += closer & (closer >> 63);
    }
    return (int) best & 0xff;
  }

  private long mostRoom() {
    long most = 0;
    for (int gene = 1; gene < room.length; gene++) {
      long more = most - room[gene];
      most -= more & (more >> 63);
    }
    return most;
  }
}
