package knapbench.algorithm.moeo;

import java.util.Arrays;
import knapbench.algorithm.engine.DensityEstimator;
import knapbench.algorithm.engine.ElitistAlgorithm;
import knapbench.algorithm.engine.EngineOptions;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.RankedCandidates;
import knapbench.algorithm.operator.RealGenes;
import knapbench.compute.RandomStream;
import knapbench.pareto.Crowding;
import knapbench.pareto.WeightedCrowding;

/**
 * MOEO_WCD: each parent moves towards an equilibrium drawn from a pool of its own, and weighted
 * crowding distance selects, with more weight on objective space as time passes.
 *
 * <p>Source: Wang et al., "Modeling and Solving the Knapsack Problem with a Multi-Objective
 * Equilibrium Optimizer Algorithm Based on Weighted Congestion Distance", Mathematics 12(22), 3538,
 * 2024, doi:10.3390/math12223538.
 */
public final class MoeoWcd extends ElitistAlgorithm
    implements OffspringGenerator.Reproduction, DensityEstimator {
  private final WeightedCrowding crowding;
  private final DecisionParts decisionParts;
  private final EquilibriumPool pool;
  private final PositionUpdate[] updates;
  private final boolean labels;
  private float time;

  public MoeoWcd(OffspringGenerator generator) {
    super(generator);
    EngineOptions options = generator.options;
    labels = options.knapsackLabels();
    RankedCandidates candidates = population.candidates;
    int nearest = Math.max(1, (population.size + 25) / 50);
    crowding =
        new WeightedCrowding(
            candidates.weights,
            candidates.costs,
            labels ? candidates.genes.binary() : candidates.genes,
            nearest,
            options.path(),
            generator.workers);
    decisionParts = new DecisionParts(crowding, population);
    pool = new EquilibriumPool(generator, population, decisionParts::of);
    updates = new PositionUpdate[generator.workers.count()];
    Arrays.setAll(
        updates,
        worker ->
            labels
                ? new BinaryEquilibriumUpdate()
                : EquilibriumUpdate.of(store.items, store.knapsacks, options.path()));
  }

  @Override
  public void start(int[] first) {
    crowding.weigh(0);
    super.start(first);
  }

  @Override
  public void advance(int generation, int generations) {
    double progress = (generation - 1.0) / generations;
    // t = (1 - tau)^(a2 tau), with a2 = 1 and the progress as tau.
    time = (float) RealGenes.power(1 - progress, progress);
    crowding.weigh(labels ? balanced(progress) : progress);
    pool.load(labels ? 1 : progress);
    reproduceAndSelect(this);
  }

  /**
   * The alpha that weighs N Df against Dx. A gap is about 2 / N of the range while Dx is near 1, so
   * with plain weights the objectives count for almost nothing.
   */
  private double balanced(double alpha) {
    double scaled = alpha * population.size;
    return scaled / (scaled + 1 - alpha);
  }

  @Override
  public void reproduce(int worker, RandomStream rng, int from, int to) {
    for (int parent = from; parent < to; parent++) {
      int[] equilibrium = pool.draw(worker, rng, parent);
      int extent = pool.extent(worker);
      int child = generator.confine(parent, extent);
      updates[worker].update(rng, store.genes, offset(parent), equilibrium, child, extent, time);
      generator.mutateIfPractical(worker, rng, parent);
    }
  }

  @Override
  protected DensityEstimator densityEstimator() {
    return this;
  }

  @Override
  public Crowding load(int rank, int[] members, int from, int to) {
    decisionParts.load(rank, members, from, to);
    return crowding;
  }

  @Override
  public double objectiveCrowding(int point) {
    return crowding.objectivePart(point);
  }
}
