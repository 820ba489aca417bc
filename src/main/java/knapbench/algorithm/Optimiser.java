package knapbench.algorithm;

/** What makes one algorithm different. {@link Search} owns the budget and the result. */
interface Optimiser {
  /** Forgets any earlier run and takes the first generation. */
  void start(int[] first);

  /** Makes generation {@code generation} of {@code generations}, counted from 1. */
  void advance(int generation, int generations);

  /** The rows that the paper preset draws its result from. May allocate. */
  int[] finalRows();

  /** A digest of the rows that the algorithm holds. */
  long checksum();
}
