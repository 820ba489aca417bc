package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.Draws;
import knapbench.problem.ItemOrder;

/**
 * Internal: first packings for a sorted instance. Allocates nothing after construction; one for
 * each thread.
 */
public final class Seeding {
  private final long[] weights;
  private final long[] capacities;
  private final long[] room;
  private final int useful;
  private final long[] lightestFrom;
  private final long totalWeight;
  private final long heaviest;

  public Seeding(ItemOrder order) {
    weights = order.sorted().weights();
    capacities = order.sorted().capacities();
    room = capacities.clone();
    useful = order.useful();
    lightestFrom = order.lightestFrom();
    totalWeight = order.sorted().totalWeight();
    heaviest = Math.min(Arrays.stream(weights, 0, useful).sum(), order.sorted().totalCapacity());
  }

  /** Every gene uniform: the paper's start. */
  public void uniform(Draws draws, int[] genes, int offset) {
    for (int item = 0; item < weights.length; item++) {
      genes[offset + item] = draws.below(room.length + 1);
    }
  }

  /** Random items in random knapsacks, to a random expected weight: the practical control. */
  void scattered(Draws draws, int[] genes, int offset) {
    double share = draws.unit() * heaviest / Math.max(1, totalWeight);
    for (int item = 0; item < weights.length; item++) {
      genes[offset + item] = draws.unit() < share ? 1 + draws.below(room.length) : 0;
    }
  }

  /**
   * The practical start. Members are spread evenly from no weight to the most that fits. Each takes
   * items by falling value per weight, into the first knapsack with room from a random one on.
   * Every second member from the heaviest down passes over a few items, for variety.
   */
  public void greedy(Draws draws, int member, int members, int[] genes, int offset) {
    Arrays.fill(genes, offset, offset + weights.length, 0);
    System.arraycopy(capacities, 0, room, 0, room.length);
    long left = (long) Math.ceil(heaviest * (member / Math.max(1.0, members - 1)));
    double skipRate = (members - member) % 2 == 0 ? 2.0 / (useful + 4) : 0;
    int skipBelow = (int) (skipRate * Integer.MAX_VALUE);
    for (int item = 0; lightestFrom[item] <= left; item++) {
      if (weights[item] > left) {
        continue;
      }
      long bits = draws.bits();
      if ((bits & Integer.MAX_VALUE) >= skipBelow) {
        int gene = place(weights[item], (int) ((bits >>> 32) * room.length >>> 32));
        genes[offset + item] = gene;
        left -= gene == 0 ? 0 : weights[item];
      }
    }
  }

  private int place(long weight, int first) {
    int knapsack = first;
    do {
      if (room[knapsack] >= weight) {
        room[knapsack] -= weight;
        return knapsack + 1;
      }
      knapsack = knapsack + 1 == room.length ? 0 : knapsack + 1;
    } while (knapsack != first);
    return 0;
  }
}
