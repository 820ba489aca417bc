package knapbench.algorithm;

/**
 * Internal: any algorithm, sized for one instance, ready for any number of runs. Not thread-safe.
 */
public interface Runs extends AutoCloseable {
  /** Makes a whole run, and calls the observer after each population of evaluations. */
  void run(long seed, Runnable observer);

  /** The evaluations of the run so far. */
  long evaluations();

  /** The result of the run so far, as a copy. */
  Front front();

  /** A digest of the run, for telling whether two did the same. */
  long checksum();

  @Override
  void close();

  /** Those of one of our algorithms. */
  record OfSearch(Search search) implements Runs {
    @Override
    public void run(long seed, Runnable observer) {
      search.reset(seed);
      do {
        observer.run();
      } while (search.step());
    }

    @Override
    public long evaluations() {
      return search.evaluations();
    }

    @Override
    public Front front() {
      return search.front();
    }

    @Override
    public long checksum() {
      return search.checksum();
    }

    @Override
    public void close() {
      search.close();
    }
  }

  /** Those of a user's optimiser. */
  record OfBlackBox(BlackBoxOptimiser optimiser, BlackBox box) implements Runs {
    @Override
    public void run(long seed, Runnable observer) {
      box.run(optimiser, seed, observer);
    }

    @Override
    public long evaluations() {
      return box.evaluations();
    }

    @Override
    public Front front() {
      return box.front();
    }

    @Override
    public long checksum() {
      return box.checksum();
    }

    @Override
    public void close() {}
  }
}
