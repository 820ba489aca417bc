package knapbench.compute;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.Species.LONGS;

import jdk.incubator.vector.LongVector;

/** One generator in each lane. JDK 17 has no vector rotation, so each is two shifts. */
final class VectorRandomLanes extends RandomLanes {
  private final OutOfLine.Kernel drawing = this::draw;
  private int[] words = {};

  static RandomLanes create() {
    return new VectorRandomLanes();
  }

  @Override
  void fill(int[] words, int count) {
    this.words = words;
    for (int lane = 0; lane < GENERATORS; lane += LONGS.length()) {
      OutOfLine.run(drawing, lane, count);
    }
  }

  private void draw(int lane, int count) {
    LongVector first = LongVector.fromArray(LONGS, firsts, lane);
    LongVector second = LongVector.fromArray(LONGS, seconds, lane);
    for (int at = 2 * lane; at < count + 2 * lane; at += GeneLayout.BLOCK) {
      LongVector sum = first.add(second);
      LongVector bits = sum.lanewise(LSHL, 17).or(sum.lanewise(LSHR, 47)).add(first);
      bits.reinterpretAsInts().intoArray(words, at);
      LongVector mixed = first.lanewise(XOR, second);
      first =
          first
              .lanewise(LSHL, 49)
              .or(first.lanewise(LSHR, 15))
              .lanewise(XOR, mixed)
              .lanewise(XOR, mixed.lanewise(LSHL, 21));
      second = mixed.lanewise(LSHL, 28).or(mixed.lanewise(LSHR, 36));
    }
    first.intoArray(firsts, lane);
    second.intoArray(seconds, lane);
  }
}
