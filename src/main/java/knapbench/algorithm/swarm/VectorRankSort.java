package knapbench.algorithm.swarm;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import java.util.stream.LongStream;
import jdk.incubator.vector.LongVector;
import knapbench.compute.OutOfLine;

/** The counting with one point in each lane. */
final class VectorRankSort extends RankSort {
  private static final long[] NUMBERS = LongStream.range(0, MOST_POINTS).toArray();

  private final OutOfLine.Kernel counting = this::count;

  private VectorRankSort() {}

  static RankSort create() {
    return new VectorRankSort();
  }

  @Override
  void findPlaces(int size) {
    for (int first = 0; first < size; first += LANES / 2) {
      OutOfLine.run(counting, first, size);
    }
  }

  private void count(int first, int size) {
    LongVector own = LongVector.fromArray(LONGS, keys, first);
    LongVector before = LongVector.zero(LONGS);
    // The other's number less each lane's own.
    LongVector later = before.sub(LongVector.fromArray(LONGS, NUMBERS, first));
    for (int other = 0; other < size; other++) {
      // 1 if the other's value is larger, or equal and listed earlier.
      before = before.add(own.sub(keys[other]).sub(later.lanewise(LSHR, 63)).lanewise(LSHR, 63));
      later = later.add(1);
    }
    before.intoArray(places, first);
  }
}
