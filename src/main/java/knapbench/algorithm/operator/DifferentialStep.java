package knapbench.algorithm.operator;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * MODE's step: x + 0.7 (best - x) + 0.5 (a - b + c - d) on three genes in ten and on one for
 * certain, rounded. It works in tenths, so halves are exact and round upwards. One for each thread.
 */
public class DifferentialStep {
  static final int GREEDINESS = 7;
  static final int SCALE = 5;

  final int largest;
  final int[] noise;

  /** The step in progress. */
  int[] genes = {};

  int[] donors = {};
  int best;
  int extent;

  /** A gene changes if its 8 random bits are below this. */
  int rate;

  private final int items;

  DifferentialStep(int items, int largest) {
    this.items = items;
    this.largest = largest;
    noise = new int[GeneLayout.stride(items)];
  }

  public static DifferentialStep of(int items, int largest, ComputePath path) {
    return path.usesVectors()
        ? VectorDifferentialStep.of(items, largest)
        : new DifferentialStep(items, largest);
  }

  /**
   * Writes a child. Parent, best, the four donors and the child are offsets of rows.
   *
   * @param extent from this word on the others are 0, and the child need not be written
   */
  public final void apply(
      RandomStream rng, int[] genes, int parent, int best, int[] donors, int child, int extent) {
    this.genes = genes;
    this.best = best;
    this.donors = donors;
    this.extent = extent;
    // 0.3 x 256 is 76.8.
    rate = 76 + Math.min(1, rng.below(5));
    rng.fill(noise, extent);
    GeneLayout.set(noise, 0, rng.below(items), 0);
    step(parent, child);
  }

  void step(int parent, int child) {
    for (int word = 0; word < extent; word++) {
      int moved = 0;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int x = gene(parent + word, shift);
        int difference =
            gene(donors[0] + word, shift)
                - gene(donors[1] + word, shift)
                + gene(donors[2] + word, shift)
                - gene(donors[3] + word, shift);
        int step = GREEDINESS * (gene(best + word, shift) - x) + SCALE * difference;
        // The mask keeps the step if the noise is below the rate, and else makes it 0.
        int tenths = 10 * x + (step & ((noise[word] >>> shift & 0xff) - rate) >> 31) + 5;
        moved |= (Math.min(10 * largest, Math.max(0, tenths)) / 10) << shift;
      }
      genes[child + word] = moved;
    }
  }

  private int gene(int at, int shift) {
    return genes[at] >>> shift & 0xff;
  }
}
