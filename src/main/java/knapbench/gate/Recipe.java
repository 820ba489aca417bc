package knapbench.gate;

/**
 * How a pair is measured.
 *
 * @param doublings how often the warm-up has been doubled from the one that the user chose
 */
record Recipe(Pairing pairing, double warmupSeconds, int doublings) {
  static final double ITERATION_SECONDS = 0.25;

  /** The measured iterations of a fork. */
  static final int ITERATIONS = 6;

  private static final int MOST_DOUBLINGS = 2;

  static Recipe first(Pairing pairing, double warmupSeconds) {
    return new Recipe(pairing, warmupSeconds, 0);
  }

  int warmupIterations() {
    return (int) Math.ceil(warmupSeconds / ITERATION_SECONDS);
  }

  /** The time that a pair spends in iterations; starting and setting up come on top. */
  double seconds() {
    int turns = pairing == Pairing.PINNED ? 1 : 2;
    return turns * (warmupIterations() + ITERATIONS) * ITERATION_SECONDS;
  }

  boolean warmest() {
    return doublings >= MOST_DOUBLINGS;
  }

  Recipe warmer() {
    return new Recipe(pairing, 2 * warmupSeconds, doublings + 1);
  }

  Recipe atWarmest() {
    return warmest() ? this : warmer().atWarmest();
  }

  Recipe interleaved() {
    return new Recipe(Pairing.INTERLEAVED, warmupSeconds, doublings);
  }
}
