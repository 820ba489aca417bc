package knapbench.algorithm;

import java.util.Arrays;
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
  private final Crossover crossover;
  private final Mutation[] mutations;

  /** A row that belongs to nobody. */
  private final int spare;

  Variation(Nursery nursery) {
    this.nursery = nursery;
    packings = nursery.packings;
    Settings settings = nursery.settings;
    mates = new int[settings.population() + settings.population() % 2];
    spare = packings.spareOffset();
    boolean paper = settings.preset() == Preset.PAPER;
    crossover =
        paper
            ? new SimulatedBinaryCrossover(packings.items, packings.knapsacks)
            : UniformCrossover.of(packings.stride, settings.path());
    boolean polynomial = paper && !settings.variants().contains(Variant.RESET_MUTATION);
    mutations = new Mutation[nursery.workers.count()];
    Arrays.setAll(
        mutations,
        worker -> polynomial ? new PolynomialMutation(packings) : new ResetMutation(packings));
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
        crossover.cross(draws, genes, mother, father, daughter, son);
      } else {
        System.arraycopy(genes, mother, genes, daughter, packings.stride);
        System.arraycopy(genes, father, genes, son, packings.stride);
      }
      mutations[worker].mutate(draws, genes, daughter);
      mutations[worker].mutate(draws, genes, son);
    }
  }
}
