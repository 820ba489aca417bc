package knapbench.peers;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.GeneLayout.ONES;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import knapbench.compute.RandomStream;

/** Uniform crossover in place, vectorised as our own is. */
final class VectorSwap {
  /** By lane, the bit that it takes of each byte of a draw. */
  private static final int[] BITS = IntStream.range(0, LANES).map(lane -> lane / 2).toArray();

  private VectorSwap() {}

  /** Swaps each gene of two rows, up to an extent, with probability one half. */
  static void swapHalf(RandomStream draws, int[] daughter, int[] son, int extent) {
    IntVector bits = IntVector.fromArray(INTS, BITS, 0);
    for (int at = 0; at < extent; at += LANES) {
      IntVector coins =
          LongVector.broadcast(LONGS, draws.bits())
              .reinterpretAsInts()
              .lanewise(LSHR, bits)
              .and(ONES);
      IntVector hers = IntVector.fromArray(INTS, daughter, at);
      IntVector his = IntVector.fromArray(INTS, son, at);
      IntVector change = hers.lanewise(XOR, his).and(coins.mul(0xff));
      hers.lanewise(XOR, change).intoArray(daughter, at);
      his.lanewise(XOR, change).intoArray(son, at);
    }
  }
}
