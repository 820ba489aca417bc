package knapbench.algorithm.operator;

import knapbench.compute.ComputePath;
import knapbench.compute.RandomStream;

/**
 * MODE's step: x + 0.7 (best - x) + 0.5 (a - b + c - d) on three genes in ten, rounded. It works in
 * tenths, so halves are exact and round upwards. Thread-safe.
 */
public class DifferentialStep {
  static final int GREEDINESS = 7;
  static final int SCALE = 5;

  /** A gene changes if its 16 random bits are below this. */
  static final int RATE = 19_661;

  final int items;
  final int largest;

  DifferentialStep(int items, int largest) {
    this.items = items;
    this.largest = largest;
  }

  public static DifferentialStep of(int items, int largest, ComputePath path) {
    return path.usesVectors()
        ? VectorDifferentialStep.of(items, largest)
        : new DifferentialStep(items, largest);
  }

  /**
   * Parent, best, the four donors and the child are offsets of rows. The noise has a draw for four
   * genes, and a block to spare.
   */
  public void apply(int[] genes, int parent, int best, int[] donors, long[] noise, int child) {
    int a = donors[0];
    int b = donors[1];
    int c = donors[2];
    int d = donors[3];
    for (int j = 0; j < items; j++) {
      int x = genes[parent + j];
      int difference = genes[a + j] - genes[b + j] + genes[c + j] - genes[d + j];
      int step = GREEDINESS * (genes[best + j] - x) + SCALE * difference;
      // The mask keeps the step if the noise is below the rate, and else makes it 0.
      int tenths = 10 * x + (step & (RandomStream.shortAt(noise, j) - RATE) >> 31) + 5;
      genes[child + j] = Math.min(10 * largest, Math.max(0, tenths)) / 10;
    }
  }
}
