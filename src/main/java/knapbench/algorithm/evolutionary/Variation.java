package knapbench.algorithm.evolutionary;

import knapbench.algorithm.engine.EngineOptions;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.algorithm.operator.Crossover;
import knapbench.algorithm.operator.Mutation;
import knapbench.algorithm.operator.PolynomialMutation;
import knapbench.algorithm.operator.ResetMutation;
import knapbench.algorithm.operator.SimulatedBinaryCrossover;
import knapbench.algorithm.operator.UniformCrossover;
import knapbench.compute.RandomStream;

/**
 * The genetic algorithms' crossover and mutation: offspring 2i and 2i + 1 come from mates 2i and 2i
 * + 1. With an odd population the last pair's second child is made and thrown away.
 */
final class Variation implements OffspringGenerator.Reproduction {
  private static final double CROSSOVER_RATE = 0.9;

  /** The parents' rows, to be filled before each generation. */
  final int[] mates;

  private final OffspringGenerator generator;
  private final SolutionStore store;
  private final Crossover[] crossovers;
  private final Mutation[] mutations;

  /** A row that belongs to nobody. */
  private final int spare;

  Variation(OffspringGenerator generator) {
    this.generator = generator;
    store = generator.store;
    EngineOptions options = generator.options;
    mates = new int[options.population() + options.population() % 2];
    spare = store.spareOffset();
    crossovers = new Crossover[generator.workers.count()];
    mutations = new Mutation[crossovers.length];
    for (int worker = 0; worker < crossovers.length; worker++) {
      mutations[worker] = new ResetMutation(store.items, store.knapsacks);
      if (options.practical()) {
        crossovers[worker] = UniformCrossover.of(options.path());
      } else {
        var simulated = new SimulatedBinaryCrossover(store.items, store.knapsacks);
        crossovers[worker] = simulated;
        if (!options.resetMutation()) {
          mutations[worker] = new PolynomialMutation(store.items, store.knapsacks, simulated);
        }
      }
    }
  }

  @Override
  public void reproduce(int worker, RandomStream rng, int from, int to) {
    int[] genes = store.genes;
    for (int child = from; child < to; child += 2) {
      boolean isPair = child + 1 < to;
      int extent = Math.max(store.extents[mates[child]], store.extents[mates[child + 1]]);
      int parent1 = store.offset(mates[child]);
      int parent2 = store.offset(mates[child + 1]);
      int child1 = generator.confine(child, extent);
      int child2 = isPair ? generator.confine(child + 1, extent) : spare;
      if (rng.unit() < CROSSOVER_RATE) {
        crossovers[worker].cross(rng, genes, parent1, parent2, child1, child2, extent);
      } else {
        crossovers[worker].copy(genes, parent1, parent2, child1, child2, extent);
      }
      generator.mutate(mutations[worker], rng, child);
      if (isPair) {
        generator.mutate(mutations[worker], rng, child + 1);
      }
    }
  }
}
