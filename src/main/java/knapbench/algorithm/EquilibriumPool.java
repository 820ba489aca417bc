package knapbench.algorithm;

import static knapbench.algorithm.EquilibriumUpdate.POOL;

import java.util.Arrays;
import knapbench.compute.Draws;
import knapbench.pareto.Distances;
import knapbench.pareto.ShortList;

/**
 * MOEO_WCD's three ways to choose an equilibrium: among all members, or among the twelve farthest
 * in decision space or in objective space. The pool's slot is drawn first, so that only the
 * strategy and the tournaments that are used get computed. One for each thread.
 */
final class EquilibriumPool {
  private static final int NEIGHBOURHOOD = 12;

  private final Packings packings;
  private final Population population;
  private final MemberDistances distances;
  private final Distances.Probe probe;
  private final ShortList inObjectives = new ShortList(NEIGHBOURHOOD);

  /** 1 if the neighbourhood is the nearest members, -1 if the farthest. */
  private final int direction;

  private final boolean plain;
  private final int[] neighbours = new int[NEIGHBOURHOOD];
  private final int[] pool = new int[POOL];

  EquilibriumPool(Nursery nursery, Population population, MemberDistances distances) {
    this.population = population;
    this.distances = distances;
    packings = nursery.packings;
    probe = distances.newProbe(NEIGHBOURHOOD);
    direction = nursery.settings.variants().contains(Variant.NEAREST_NEIGHBOURS) ? 1 : -1;
    plain = nursery.settings.variants().contains(Variant.PLAIN_POOL);
    Arrays.setAll(inObjectives.candidates(), member -> member);
  }

  /** The offsets of five rows whose mean is the equilibrium, in an array that this pool owns. */
  int[] draw(Draws draws, int parent, double progress) {
    double strategy = draws.unit();
    int needed = draws.below(POOL + 1) == POOL ? POOL : 1;
    if (strategy >= progress) {
      draws.others(population.size, parent, pool, needed);
    } else if (strategy < progress / 2) {
      drawAmong(draws, neighboursInGenes(parent), population.decisionCrowding, needed);
    } else {
      drawAmong(draws, neighboursInObjectives(parent), population.objectiveCrowding, needed);
    }
    for (int slot = 0; slot < needed; slot++) {
      pool[slot] = packings.offset(population.rows[pool[slot]]);
    }
    Arrays.fill(pool, needed, POOL, pool[0]);
    return pool;
  }

  private void drawAmong(Draws draws, int[] neighbourhood, double[] crowding, int needed) {
    System.arraycopy(neighbourhood, 0, neighbours, 0, NEIGHBOURHOOD);
    for (int slot = 0; slot < needed; slot++) {
      pool[slot] = plain ? draws.pick(neighbours, slot) : tournament(draws, crowding);
    }
  }

  private int tournament(Draws draws, double[] crowding) {
    int winner = draws.pick(neighbours, 0);
    for (int drawn = 1; drawn < POOL; drawn++) {
      int rival = draws.pick(neighbours, drawn);
      winner = crowding[rival] > crowding[winner] ? rival : winner;
    }
    return winner;
  }

  private int[] neighboursInGenes(int parent) {
    int[] row = probe.manhattan(parent);
    for (int member = 0; member < population.size; member++) {
      row[member] *= direction;
    }
    row[parent] = Distances.EXCLUDED;
    return probe.least(NEIGHBOURHOOD, parent);
  }

  /**
   * Any twelve other members bound the twelfth key. The last parent's neighbours usually bound it
   * closely, and then almost no member gets as far as the list.
   */
  private int[] neighboursInObjectives(int parent) {
    long weight = distances.weights[parent];
    long cost = distances.costs[parent];
    long bound = Long.MIN_VALUE;
    for (int member : inObjectives.candidates()) {
      bound = Math.max(bound, member == parent ? Long.MAX_VALUE : key(member, weight, cost));
    }
    inObjectives.clear(NEIGHBOURHOOD);
    offerWithin(bound, parent + 1, population.size, weight, cost);
    offerWithin(bound, 0, parent, weight, cost);
    return inObjectives.candidates();
  }

  private void offerWithin(long bound, int from, int to, long weight, long cost) {
    for (int member = from; member < to; member++) {
      long key = key(member, weight, cost);
      if (key <= bound) {
        inObjectives.offer(key, member);
      }
    }
  }

  private long key(int member, long weight, long cost) {

    return direction
        * (Math.abs(distances.weights[member] - weight) + Math.abs(distances.costs[member] - cost));
  }
}
