package knapbench.algorithm.engine;

/** An algorithm in which parents and offspring compete for the places of one {@link Population}. */
public abstract class ElitistAlgorithm implements Optimiser {
  protected final OffspringGenerator generator;
  protected final SolutionStore store;
  protected final Population population;

  protected ElitistAlgorithm(OffspringGenerator generator) {
    this.generator = generator;
    store = generator.store;
    population = new Population(store, generator.options, generator::complete);
  }

  protected abstract DensityEstimator densityEstimator();

  @Override
  public void start(int[] first) {
    population.clear();
    population.select(first, densityEstimator());
  }

  /** Generates the offspring and selects the survivors. */
  protected final void reproduceAndSelect(OffspringGenerator.Reproduction reproduction) {
    store.freeAll();
    store.keep(population.rows, 0, population.size);
    generator.generate(reproduction, !population.screens());
    population.select(generator.offspring, densityEstimator());
  }

  /** Where a member's genes start. */
  protected final int offset(int member) {
    return store.offset(population.rows[member]);
  }

  @Override
  public final int[] finalRows() {
    return population.rows;
  }

  @Override
  public final long checksum() {
    return store.digest(0, population.rows, 0, population.size);
  }
}
