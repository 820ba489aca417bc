package knapbench.algorithm.evolutionary;

import java.util.Arrays;
import knapbench.algorithm.engine.DensityEstimator;
import knapbench.algorithm.engine.ElitistAlgorithm;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.operator.DifferentialStep;
import knapbench.compute.RandomStream;

/**
 * MODE: each parent moves towards a member that dominates it, and by two differences of others.
 *
 * <p>After Xue, Sanderson and Graves, "Multi-objective differential evolution - algorithm,
 * convergence analysis, and applications", IEEE CEC 2005, doi:10.1109/CEC.2005.1554757. The steps
 * were not checked against that article, and the parameters are our choice.
 */
public final class MoDifferentialEvolution extends ElitistAlgorithm
    implements OffspringGenerator.Reproduction {
  private static final int DONORS = 4;

  private final DensityEstimator density;
  private final DifferentialStep[] steps;
  private final int[][] lists;

  public MoDifferentialEvolution(OffspringGenerator generator) {
    super(generator);
    density = DensityEstimator.inObjectives(population.candidates);
    steps = new DifferentialStep[generator.workers.count()];
    Arrays.setAll(
        steps,
        worker -> DifferentialStep.of(store.items, store.knapsacks, generator.options.path()));
    lists = new int[generator.workers.count()][population.size];
  }

  @Override
  protected DensityEstimator densityEstimator() {
    return density;
  }

  @Override
  public void advance(int generation, int generations) {
    reproduceAndSelect(this);
  }

  @Override
  public void reproduce(int worker, RandomStream rng, int from, int to) {
    int[] list = lists[worker];

    for (int parent = from; parent < to; parent++) {
      int best = drawBest(rng, parent, list);
      rng.others(population.size, parent, list, DONORS);
      int extent = Math.max(extent(parent), extent(best));
      for (int donor = 0; donor < DONORS; donor++) {
        extent = Math.max(extent, extent(list[donor]));
        list[donor] = offset(list[donor]);
      }
      int child = generator.confine(parent, extent);
      steps[worker].apply(rng, store.genes, offset(parent), offset(best), list, child, extent);
      generator.mutateIfPractical(worker, rng, parent);
    }
  }

  private int extent(int member) {
    return store.extents[population.rows[member]];
  }

  /** An undominated member that dominates the parent; a refilled duplicate may have none. */
  private int drawBest(RandomStream rng, int parent, int[] list) {
    int count = population.undominatedDominators(parent, list);
    return count == 0 ? parent : list[rng.below(count)];
  }
}
