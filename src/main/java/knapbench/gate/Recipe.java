package knapbench.gate;

/**
 * How a pair is measured.
 *
 * @param doublings how often the warm-up has been doubled from the one that the user chose
 */
public record Recipe(
    Pairing pairing, double warmupSeconds, int doublings, double iterationSeconds) {
  static final double LONGEST_ITERATION = 1;

  private static final double SHORTEST_ITERATION = 0.25;
  private static final double MEASURED_SECONDS = 1.5;
  private static final int MOST_DOUBLINGS = 2;

  static Recipe first(Pairing pairing, double warmupSeconds) {
    return new Recipe(pairing, warmupSeconds, 0, SHORTEST_ITERATION);
  }

  int warmupIterations() {
    return (int) Math.ceil(warmupSeconds / iterationSeconds);
  }

  int iterations() {
    return Math.max(3, (int) Math.round(MEASURED_SECONDS / iterationSeconds));
  }

  /** The time that a pair spends in iterations; starting and setting up come on top. */
  double seconds() {
    int turns = pairing == Pairing.PINNED ? 1 : 2;
    return turns * (warmupIterations() + iterations()) * iterationSeconds;
  }

  boolean warmest() {
    return doublings >= MOST_DOUBLINGS;
  }

  Recipe warmer() {
    return new Recipe(pairing, 2 * warmupSeconds, doublings + 1, iterationSeconds);
  }

  Recipe atWarmest() {
    return warmest() ? this : warmer().atWarmest();
  }

  Recipe interleaved() {
    return new Recipe(Pairing.INTERLEAVED, warmupSeconds, doublings, SHORTEST_ITERATION);
  }

  Recipe withIterationsOf(double seconds) {
    return new Recipe(pairing, warmupSeconds, doublings, seconds);
  }
}
