package knapbench.algorithm;

import knapbench.algorithm.engine.Initialisation;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.Optimiser;
import knapbench.compute.RandomStream;
import knapbench.compute.Workers;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;

/**
 * One algorithm, sized for one instance, ready for any number of runs.
 *
 * <p>A run is a pure function of instance, settings and seed: the same bits on any thread count,
 * compute path and JDK. {@link #reset}, {@link #step} and {@link #checksum} allocate nothing (on
 * the vector path, once the JIT has compiled them). Not thread-safe: use one search for each
 * calling thread. Closing matters only with more than one thread in the settings.
 */
public final class Search implements AutoCloseable {
  private final OffspringGenerator generator;
  private final Initialisation initialisation;
  private final Optimiser optimiser;
  private final ResultArchive result;
  private final boolean archives;
  private final int generations;
  private long seed;
  private long evaluationsBefore;
  private int generation = -1;

  private Search(Instance instance, Settings settings, Workers workers) {
    generator =
        new OffspringGenerator(
            new ItemOrder(instance), settings.engineOptions(), settings.rows(), workers);
    initialisation = new Initialisation(generator);
    optimiser = settings.algorithm().spec.factory().apply(generator);
    archives = settings.preset() == Preset.PRACTICAL;
    result =
        new ResultArchive(
            generator,
            archives
                ? ResultArchive.capacity(generator.store.codec, settings)
                : settings.population());
    generations = (int) (settings.evaluations() / settings.population()) - 1;
  }

  /**
   * Allocates everything that runs will need.
   *
   * @throws knapbench.BadInputException if the settings cannot run on the instance
   */
  public static Search of(Instance instance, Settings settings) {
    settings.check(instance);
    Workers workers = new Workers(settings.threads());
    try {
      return new Search(instance, settings, workers);
    } catch (RuntimeException | OutOfMemoryError e) {
      workers.close();
      throw e;
    }
  }

  /** Makes a whole run and returns its result. */
  public Front run(long seed) {
    reset(seed);
    while (generation < generations) {
      step();
    }
    return front();
  }

  /** Starts a run: makes and evaluates the first generation. */
  public void reset(long seed) {
    this.seed = seed;
    generation = 0;
    evaluationsBefore = generator.evaluations();
    result.clear();
    generator.begin(seed, 0);
    generator.store.freeAll();
    generator.generate(initialisation);
    optimiser.start(generator.offspring);
    archiveOffspring();
  }

  /** Makes one more generation, or returns false if the budget has no room for one. */
  public boolean step() {
    requireRun();
    if (generation == generations) {
      return false;
    }
    generator.begin(seed, ++generation);
    optimiser.advance(generation, generations);
    archiveOffspring();
    return true;
  }

  /** The evaluations that this run has made. */
  public long evaluations() {
    return generator.evaluations() - evaluationsBefore;
  }

  /** A digest of the run's state, for telling whether two runs did the same. */
  public long checksum() {
    requireRun();
    return RandomStream.mix(optimiser.checksum()) + (archives ? result.checksum() : 0);
  }

  /** The result so far, as a copy. The run can go on afterwards. */
  public Front front() {
    requireRun();
    if (!archives) {
      result.clear();
      result.offerAll(optimiser.finalRows());
    }
    return result.front(evaluations());
  }

  /** Ends the helper threads, if there are any. */
  @Override
  public void close() {
    generator.workers.close();
  }

  private void archiveOffspring() {
    if (archives) {
      result.offerOffspring(generator.offspring);
    }
  }

  private void requireRun() {
    if (generation < 0) {
      throw new IllegalStateException("call reset(seed) first");
    }
  }
}
