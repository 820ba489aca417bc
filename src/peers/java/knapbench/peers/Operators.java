package knapbench.peers;

/**
 * All that a peer needs to know of knapsacks: the start, variation, evaluation and repair of the
 * practical preset. Serves one run.
 *
 * @param <G> a packing of the sorted instance, in an array of its own
 */
interface Operators<G> {
  double CROSSOVER_RATE = 0.9;

  /** One member of the first generation. */
  G founder(int member, int members);

  G copy(G packing);

  /** Turns copies of two parents into their children: uniform crossover, then reset mutation. */
  void vary(G daughter, G son);

  /** Repairs a packing in place. {@link #weight} and {@link #value} then hold its totals. */
  void evaluate(G packing);

  long weight();

  long value();

  /** A random number from 0 up to a bound, for selection. */
  int below(int bound);

  /** A packing's genes, one to an int, in a new array. */
  int[] genes(G packing);
}
