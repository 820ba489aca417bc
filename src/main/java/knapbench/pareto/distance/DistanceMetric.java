package knapbench.pareto.distance;

/** How far apart two gene vectors are. */
public enum DistanceMetric {
  MANHATTAN,
  SQUARED_EUCLIDEAN;

  /** The sum over the four genes of two words: of min(a, b) for Manhattan, and else of a b. */
  int overlap(int first, int second) {
    int sum = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int a = first >>> shift & 0xff;
      int b = second >>> shift & 0xff;
      sum += this == MANHATTAN ? Math.min(a, b) : a * b;
    }
    return sum;
  }
}
