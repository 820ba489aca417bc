package knapbench.algorithm;

import knapbench.compute.Draws;

/** Multi-objective differential evolution, after Xue, Sanderson and Graves. */
final class Mode extends Elitist implements Nursery.Breeder {
  /** The greediness 0.7 and the scale 0.5 in tenths, so that halves are exact. */
  private static final int GREEDINESS = 7;

  private static final int SCALE = 5;

  /** The rate 0.3 at which a gene changes, against 16 random bits. */
  private static final int RATE = 19_661;

  private static final int DONORS = 4;

  private final Niche niche;
  private final int[][] noises;
  private final int[][] lists;

  Mode(Nursery nursery) {
    super(nursery);
    niche = Niche.inObjectives(population.candidates);
    noises = new int[nursery.workers.count()][packings.stride];
    lists = new int[nursery.workers.count()][population.size];
  }

  @Override
  Niche niche() {
    return niche;
  }

  @Override
  public void advance(int generation, int generations) {
    renew(this);
  }

  @Override
  public void breed(int worker, Draws draws, int from, int to) {
    int[] list = lists[worker];
    int[] noise = noises[worker];
    for (int parent = from; parent < to; parent++) {
      int best = drawBest(draws, parent, list);
      draws.others(population.size, parent, list, DONORS);
      draws.fillShorts(noise, packings.items);
      noise[draws.below(packings.items)] = 0;
      differ(parent, best, list, noise);
      nursery.stir(worker, draws, parent);
    }
  }

  /** An undominated member that dominates the parent; a refilled duplicate may have none. */
  private int drawBest(Draws draws, int parent, int[] list) {
    if (population.ranks[parent] == 0) {
      return parent;
    }
    int count = 0;
    for (int member = 0; population.ranks[member] == 0; member++) {
      list[count] = member;
      count += -packings.dominance(population.rows[member], population.rows[parent]) >>> 31;
    }
    return count == 0 ? parent : list[draws.below(count)];
  }

  private void differ(int parent, int best, int[] donors, int[] noise) {
    int[] genes = packings.genes;
    int own = offset(parent);
    int leader = offset(best);
    int a = offset(donors[0]);
    int b = offset(donors[1]);
    int c = offset(donors[2]);
    int d = offset(donors[3]);
    int child = nursery.offset(parent);
    int mostTenths = 10 * packings.knapsacks;
    for (int j = 0; j < packings.items; j++) {
      int x = genes[own + j];
      int difference = genes[a + j] - genes[b + j] + genes[c + j] - genes[d + j];
      int step = GREEDINESS * (genes[leader + j] - x) + SCALE * difference;
      int tenths = 10 * x + (step & (noise[j] - RATE) >> 31) + 5;
      genes[child + j] = Math.min(mostTenths, Math.max(0, tenths)) / 10;
    }
  }
}
