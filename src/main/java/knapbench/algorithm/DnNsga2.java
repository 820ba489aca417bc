package knapbench.algorithm;

import knapbench.compute.Draws;
import knapbench.pareto.Crowding;
import knapbench.pareto.DecisionCrowding;
import knapbench.pareto.Distances;
import knapbench.pareto.ObjectiveCrowding;

/** DN-NSGA-II (Liang, Yue and Qu, 2016): near neighbours compete, and gene crowding selects. */
final class DnNsga2 extends Elitist implements Niche {
  private final Variation variation;
  private final Crowding inObjectives;
  private final Crowding inGenes;
  private final MemberDistances distances;
  private final Distances.Probe probe;
  private final int[] pool;
  private final int[] members;

  DnNsga2(Nursery nursery) {
    super(nursery);
    Roster candidates = population.candidates;
    variation = new Variation(nursery);
    inObjectives = new ObjectiveCrowding(candidates.weights, candidates.costs);
    inGenes = new DecisionCrowding(candidates.genes);
    distances = new MemberDistances(nursery, population);
    probe = distances.newProbe(1);
    pool = new int[(population.size + 1) / 2];
    members = new int[population.size];
  }

  @Override
  public void advance(int generation, int generations) {
    fillPool(nursery.draws);
    chooseMates(nursery.draws);
    renew(variation);
  }

  private void fillPool(Draws draws) {
    distances.load();
    for (int member = 0; member < members.length; member++) {
      members[member] = member;
    }
    for (int slot = 0; slot < pool.length; slot++) {
      int anchor = draws.pick(members, 0);
      int rival = nearestOfSample(draws, probe.squaredEuclidean(anchor));
      pool[slot] = population.rows[beats(rival, anchor) ? rival : anchor];
    }
  }

  /** Draws the rest of the sample, and returns its first member at the least distance. */
  private int nearestOfSample(Draws draws, int[] distance) {
    long nearest = Long.MAX_VALUE;
    for (int drawn = 1; drawn < pool.length; drawn++) {
      nearest = Math.min(nearest, (long) distance[draws.pick(members, drawn)] << 32 | drawn);
    }
    return members[(int) nearest];
  }

  private boolean beats(int a, int b) {
    return population.ranks[a] != population.ranks[b]
        ? population.ranks[a] < population.ranks[b]
        : population.objectiveCrowding[a] > population.objectiveCrowding[b];
  }

  private void chooseMates(Draws draws) {
    for (int mate = 0; mate < variation.mates.length; mate += 2) {
      int slot = draws.below(pool.length);
      variation.mates[mate] = pool[slot];
      variation.mates[mate + 1] = pool[draws.other(pool.length, slot)];
    }
  }

  @Override
  Niche niche() {
    return this;
  }

  @Override
  public Crowding load(int[] points, int from, int to) {
    inObjectives.load(points, from, to);
    inGenes.load(points, from, to);
    return inGenes;
  }

  @Override
  public double objectiveCrowding(int point) {
    return inObjectives.value(point);
  }
}
