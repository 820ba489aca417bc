package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.Draws;
import knapbench.pareto.Crowding;
import knapbench.pareto.WeightedCrowding;

/**
 * MOEO_WCD (Wang et al., 2024): each parent moves towards an equilibrium drawn from a pool of its
 * own, and weighted crowding distance selects, with more weight on objective space as time passes.
 */
final class MoeoWcd extends Elitist implements Nursery.Breeder, Niche {
  private final WeightedCrowding crowding;
  private final MemberDistances distances;
  private final EquilibriumPool[] pools;
  private final EquilibriumUpdate[] updates;
  private double progress;
  private float time;

  MoeoWcd(Nursery nursery) {
    super(nursery);
    Settings settings = nursery.settings;
    Roster candidates = population.candidates;
    int nearest = Math.max(1, (population.size + 25) / 50);
    crowding =
        new WeightedCrowding(
            candidates.weights,
            candidates.costs,
            candidates.genes,
            nearest,
            settings.path(),
            nursery.workers);
    distances = new MemberDistances(nursery, population);
    pools = new EquilibriumPool[nursery.workers.count()];
    Arrays.setAll(pools, worker -> new EquilibriumPool(nursery, population, distances));
    updates = new EquilibriumUpdate[pools.length];
    Arrays.setAll(
        updates,
        worker -> EquilibriumUpdate.of(packings.items, packings.knapsacks, settings.path()));
  }

  @Override
  public void start(int[] first) {
    crowding.weigh(0);
    super.start(first);
  }

  @Override
  public void advance(int generation, int generations) {
    progress = (generation - 1.0) / generations;
    time = (float) RealGenes.power(1 - progress, progress);
    crowding.weigh(progress);
    distances.load();
    renew(this);
  }

  @Override
  public void breed(int worker, Draws draws, int from, int to) {
    for (int parent = from; parent < to; parent++) {
      int[] pool = pools[worker].draw(draws, parent, progress);
      updates[worker].update(
          draws, packings.genes, offset(parent), pool, nursery.offset(parent), time);
      nursery.stir(worker, draws, parent);
    }
  }

  @Override
  Niche niche() {
    return this;
  }

  @Override
  public Crowding load(int[] members, int from, int to) {
    crowding.load(members, from, to);
    return crowding;
  }

  @Override
  public double objectiveCrowding(int point) {
    return crowding.objectivePart(point);
  }

  @Override
  public double decisionCrowding(int point) {
    return crowding.decisionPart(point);
  }
}
