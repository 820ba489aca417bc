package knapbench.algorithm;

import knapbench.compute.Draws;

/** Multi-objective differential evolution, after Xue, Sanderson and Graves. */
final class Mode extends Elitist implements Nursery.Breeder {
  private static final int DONORS = 4;

  private final Niche niche;
  private final DifferentialStep step;
  private final int[][] noises;
  private final int[][] lists;

  Mode(Nursery nursery) {
    super(nursery);
    niche = Niche.inObjectives(population.candidates);
    step = DifferentialStep.of(packings, nursery.settings.path());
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
      for (int donor = 0; donor < DONORS; donor++) {
        list[donor] = offset(list[donor]);
      }
      step.apply(packings.genes, offset(parent), offset(best), list, noise, nursery.offset(parent));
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
}
