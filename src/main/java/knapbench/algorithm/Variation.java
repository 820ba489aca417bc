package knapbench.algorithm;

import knapbench.compute.Draws;

/**
 * The genetic algorithms' crossover and mutation: children 2i and 2i + 1 come from mates 2i and 2i
 * + 1. With an odd population the last child's sibling is made and thrown away.
 */
final class Variation implements Nursery.Breeder {
  private static final double CROSSOVER_RATE = 0.9;

  /** The parents' rows, to be filled before each generation. */
  final int[] mates;

  private final Nursery nursery;
  private final Packings packings;
  private final Crossover[] crossovers;
  private final Mutation[] mutations;

  /** A row that belongs to nobody. */
  private final int spare;

  Variation(Nursery nursery) {
    this.nursery = nursery;
    packings = nursery.packings;
    Settings settings = nursery.settings;
    mates = new int[settings.population() + settings.population() % 2];
    spare = packings.spareOffset();
    crossovers = new Crossover[nursery.workers.count()];
    mutations = new Mutation[crossovers.length];
    for (int worker = 0; worker < crossovers.length; worker++) {
      mutations[worker] = new ResetMutation(packings);
      if (settings.preset() == Preset.PRACTICAL) {
        crossovers[worker] = UniformCrossover.of(packings.stride, settings.path());
      } else {
        var simulated = new SimulatedBinaryCrossover(packings.items, packings.knapsacks);
        crossovers[worker] = simulated;
        if (!settings.variants().contains(Variant.RESET_MUTATION)) {
          mutations[worker] = new PolynomialMutation(packings, simulated);
        }
      }
    }
  }

  @Override
  public void breed(int worker, Draws draws, int from, int to) {
    int[] genes = packings.genes;
    for (int child = from; child < to; child += 2) {
      int mother = packings.offset(mates[child]);
      int father = packings.offset(mates[child + 1]);
      int daughter = nursery.offset(child);
      int son = child + 1 < to ? nursery.offset(child + 1) : spare;
      if (draws.unit() < CROSSOVER_RATE) {
        crossovers[worker].cross(draws, genes, mother, father, daughter, son);
      } else {
        crossovers[worker].copy(genes, mother, father, daughter, son, packings.stride);
      }
      mutations[worker].mutate(draws, genes, daughter);
      mutations[worker].mutate(draws, genes, son);
    }
  }
}
