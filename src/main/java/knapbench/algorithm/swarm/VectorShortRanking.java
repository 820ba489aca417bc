package knapbench.algorithm.swarm;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;
import knapbench.compute.OutOfLine;

/** The comparisons with one point in each lane. */
final class VectorShortRanking extends ShortRanking {
  private final OutOfLine.Kernel comparing = this::compare;

  private VectorShortRanking() {}

  static ShortRanking create() {
    return new VectorShortRanking();
  }

  @Override
  void compareAll(int size) {
    for (int first = 0; first < size; first += LANES) {
      OutOfLine.run(comparing, first, size);
    }
  }

  private void compare(int first, int size) {
    IntVector weight = IntVector.fromArray(INTS, weights, first);
    IntVector cost = IntVector.fromArray(INTS, costs, first);
    IntVector key = IntVector.fromArray(INTS, keys, first);
    IntVector bits = IntVector.zero(INTS);
    IntVector smaller = bits;
    for (int other = size - 1; other >= 0; other--) {
      IntVector dx = weight.sub(weights[other]);
      IntVector dy = cost.sub(costs[other]);
      // The sign bit is clear if neither difference is negative and one is positive.
      bits = bits.add(bits).add(dx.or(dy).or(dx.add(dy).sub(1)).lanewise(LSHR, 31));
      smaller = smaller.add(IntVector.broadcast(INTS, keys[other]).sub(key).lanewise(LSHR, 31));
    }
    bits.intoArray(undominatedBy, first);
    smaller.intoArray(places, first);
  }
}
