package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.MIN;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import knapbench.compute.Rows;

/**
 * Finds the few least entries of a long row, in order, with almost no branches.
 *
 * <p>An entry and its turn make one int key, so no two keys tie. One pass leaves each lane with its
 * four least keys, and the least of the lanes' heads is then taken again and again. When a lane
 * runs dry, another pass starts from the last key taken.
 */
final class VectorLeast {
  private static final int DEPTH = 4;
  private static final int DRY = Integer.MIN_VALUE;

  private final int[] row;
  private final int turnBits;
  private final int[] places;

  /** By place, its turn in the order that breaks ties. */
  private final int[] turns;

  private final int[] stacks = new int[DEPTH * LANES];
  private final int[] found;

  VectorLeast(int[] row, int mostWanted) {
    this.row = row;
    turnBits = Rows.bits(row.length);
    places = IntStream.range(0, row.length).toArray();
    turns = new int[row.length];
    found = new int[mostWanted];
  }

  /** The largest size of an entry, other than an excluded one, that leaves room for the turn. */
  int largestEntry() {
    return (Integer.MAX_VALUE >> turnBits) - 1;
  }

  int[] find(int count, int wanted, int start) {
    Arrays.fill(row, count, Rows.roundUp(count, LANES), Distances.EXCLUDED);
    if (start != 0) {
      System.arraycopy(places, 0, turns, start, count - start);
      System.arraycopy(places, count - start, turns, 0, start);
      System.arraycopy(places, count, turns, count, Rows.roundUp(count, LANES) - count);
    }
    for (int taken = 0; taken < wanted; ) {
      stack(count, start == 0 ? places : turns, taken == 0 ? DRY : found[taken - 1]);
      taken = take(taken, wanted);
    }
    for (int i = 0; i < wanted; i++) {
      int place = (found[i] & ((1 << turnBits) - 1)) + start - count;
      found[i] = place + (count & place >> 31);
    }
    return found;
  }

  private void stack(int count, int[] order, int after) {
    IntVector first = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector second = first;
    IntVector third = first;
    IntVector fourth = first;
    int excluded = largestEntry() + 1;
    for (int place = 0; place < count; place += LANES) {
      IntVector entry = IntVector.fromArray(INTS, row, place).min(excluded);
      IntVector key = entry.lanewise(LSHL, turnBits).or(IntVector.fromArray(INTS, order, place));
      key = key.blend(Integer.MAX_VALUE, key.compare(LE, after));
      fourth = fourth.min(third.max(key));
      third = third.min(second.max(key));
      second = second.min(first.max(key));
      first = first.min(key);
    }
    first.intoArray(stacks, 0);
    second.intoArray(stacks, LANES);
    third.intoArray(stacks, 2 * LANES);
    fourth.intoArray(stacks, 3 * LANES);
  }

  private int take(int from, int wanted) {
    IntVector first = IntVector.fromArray(INTS, stacks, 0);
    IntVector second = IntVector.fromArray(INTS, stacks, LANES);
    IntVector third = IntVector.fromArray(INTS, stacks, 2 * LANES);
    IntVector fourth = IntVector.fromArray(INTS, stacks, 3 * LANES);
    int taken = from;
    for (; taken < wanted; taken++) {
      int least = first.reduceLanes(MIN);
      if (least == DRY) {
        break;
      }
      found[taken] = least;
      VectorMask<Integer> lane = first.eq(least);
      first = first.blend(second, lane);
      second = second.blend(third, lane);
      third = third.blend(fourth, lane);
      fourth = fourth.blend(DRY, lane);
    }
    return taken;
  }
}
