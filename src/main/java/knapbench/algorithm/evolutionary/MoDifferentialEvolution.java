package knapbench.algorithm.evolutionary;

import knapbench.algorithm.engine.DensityEstimator;
import knapbench.algorithm.engine.ElitistAlgorithm;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.operator.DifferentialStep;
import knapbench.compute.GeneLayout;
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
  private final DifferentialStep step;
  private final long[][] noises;
  private final int[][] lists;

  public MoDifferentialEvolution(OffspringGenerator generator) {
    super(generator);
    density = DensityEstimator.inObjectives(population.candidates);
    step = DifferentialStep.of(store.items, store.knapsacks, generator.options.path());
    noises =
        new long[generator.workers.count()]
            [RandomStream.drawsForShorts(store.items) + GeneLayout.BLOCK];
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
    long[] noise = noises[worker];
    for (int parent = from; parent < to; parent++) {
      int best = drawBest(rng, parent, list);
      rng.others(population.size, parent, list, DONORS);
      rng.fill(noise, RandomStream.drawsForShorts(store.items));
      int certain = rng.below(store.items);
      // Clears the 16 bits of one gene, which then changes for certain.
      noise[certain >> 2] &= ~(0xffffL << (Short.SIZE * (certain & 3)));
      for (int donor = 0; donor < DONORS; donor++) {
        list[donor] = offset(list[donor]);
      }
      step.apply(store.genes, offset(parent), offset(best), list, noise, generator.offset(parent));
      generator.mutateIfPractical(worker, rng, parent);
    }
  }

  /** An undominated member that dominates the parent; a refilled duplicate may have none. */
  private int drawBest(RandomStream rng, int parent, int[] list) {
    if (population.ranks[parent] == 0) {
      return parent;
    }
    int count = 0;
    for (int member = 0; population.ranks[member] == 0; member++) {
      list[count] = member;
      // 1 if the member dominates the parent.
      count += -store.dominance(population.rows[member], population.rows[parent]) >>> 31;
    }
    return count == 0 ? parent : list[rng.below(count)];
  }
}
