package knapbench.peers;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;
import knapbench.compute.RandomStream;

/** Uniform crossover in place, vectorised as our own is. */
final class VectorSwap {
  private static final int[] LANE_NUMBERS = IntVector.zero(INTS).addIndex(1).toArray();

  private VectorSwap() {}

  /** Swaps each gene of two padded rows, up to an extent, with probability one half. */
  static void swapHalf(RandomStream draws, int[] daughter, int[] son, int extent) {
    IntVector shifts = IntVector.fromArray(INTS, LANE_NUMBERS, 0);
    for (int at = 0; at < extent; at += LANES) {
      IntVector coins =
          IntVector.broadcast(INTS, (int) draws.bits())
              .lanewise(LSHL, shifts)
              .lanewise(ASHR, Integer.SIZE - 1);
      IntVector hers = IntVector.fromArray(INTS, daughter, at);
      IntVector his = IntVector.fromArray(INTS, son, at);
      IntVector change = hers.lanewise(XOR, his).and(coins);
      hers.lanewise(XOR, change).intoArray(daughter, at);
      his.lanewise(XOR, change).intoArray(son, at);
    }
  }
}
