package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;
import knapbench.compute.OutOfLine;

/**
 * Finds the least keys of a long row, in order, with almost no branches.
 *
 * <p>A key and its turn make one int entry, so no two tie. The row is dealt out to groups of lanes,
 * and each lane keeps its four least entries. Those below every lane's fourth are the least of all,
 * and counting ranks them. If they are too few, another pass starts from the last of them. With two
 * lanes and the entries 9 4 7 12 1 8 3 15 20 6:
 *
 * <pre>
 *          dealt          three least   fourth
 * lane 0   9 7 1 3 20     1 3 7         9
 * lane 1   4 12 8 15 6    4 6 8         12       so the bound is 9, and 1 3 4 6 7 8 are found
 * </pre>
 */
final class VectorTopK {
  private static final int KEPT = 3;

  private final int[] row;
  private final SlotMap slots;
  private final int[] found;
  private final int groups;
  private final int[] entries;
  private final int[] ranks;
  private final int[] sorted;
  private final OutOfLine.Kernel selecting = (floor, unused) -> select(floor);
  private final OutOfLine.Kernel ranking = (count, unused) -> rank(count);
  private int[] numbers = {};
  private int start;

  /** The least of the lanes' fourth entries. */
  private int bound;

  VectorTopK(int[] row, SlotMap slots, int[] found) {
    this.row = row;
    this.slots = slots;
    this.found = found;
    // With n lanes, about 3 n^(3/4) entries come before some lane's fourth.
    groups = (int) Math.ceil(Math.pow(found.length / 3.0, 4.0 / 3) / LANES);
    entries = new int[(groups * KEPT + 2) * LANES];
    ranks = new int[entries.length];
    sorted = new int[entries.length];
  }

  /** As {@link DistanceQuery#least}. */
  int find(int origin, int[] bySlot, int first, int fewest, int most) {
    numbers = bySlot;
    start = first;
    int own = row[origin];
    row[origin] = slots.keyLimit();
    int taken = 0;
    for (int floor = 0; taken < fewest; ) {
      OutOfLine.run(selecting, floor, 0);
      int count = keepBelowBound();
      OutOfLine.run(ranking, count, 0);
      count = Math.min(count, most - taken);
      for (int i = 0; i < count; i++) {
        found[taken + i] = slots.turn(sorted[i] + floor, 0);
      }
      taken += count;
      floor += sorted[count - 1] + 1;
    }
    row[origin] = own;
    return taken;
  }

  /** Keeps each lane's least entries from a floor on, less that floor. */
  private void select(int floor) {
    bound = Integer.MAX_VALUE;
    for (int group = 0; group < groups; group++) {
      bound = Math.min(bound, selectInGroup(group, floor));
    }
  }

  private int selectInGroup(int group, int floor) {
    // An entry's low bits are its turn, and the rest its key.
    int turnMask = (1 << slots.turnBits) - 1;
    IntVector shift = IntVector.broadcast(INTS, slots.turnBits);
    IntVector first = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector second = first;
    IntVector third = first;
    IntVector fourth = first;
    for (int slot = group * LANES; slot < slots.end; slot += groups * LANES) {
      IntVector turn = IntVector.fromArray(INTS, numbers, slot).sub(start).and(turnMask);
      IntVector entry = IntVector.fromArray(INTS, row, slot).lanewise(LSHL, shift).or(turn);
      // Modulo 2^31, entries below the floor wrap round to the top.
      entry = entry.sub(floor).and(Integer.MAX_VALUE);
      entry = entry.max(IntVector.fromArray(INTS, slots.floors, slot));
      fourth = fourth.min(third.max(entry));
      third = third.min(second.max(entry));
      second = second.min(first.max(entry));
      first = first.min(entry);
    }
    first.intoArray(entries, group * KEPT * LANES);
    second.intoArray(entries, (group * KEPT + 1) * LANES);
    third.intoArray(entries, (group * KEPT + 2) * LANES);
    return fourth.reduceLanes(MIN);
  }

  private int keepBelowBound() {
    int count = 0;
    for (int i = 0; i < groups * KEPT * LANES; i++) {
      int entry = entries[i];
      entries[count] = entry;
      // The sign bit of the difference says "below".
      count += (entry - bound) >>> 31;
    }
    return count;
  }

  /** Sorts the entries: each one's rank is the number of smaller ones. */
  private void rank(int count) {
    for (int first = 0; first < count; first += 2 * LANES) {
      countSmaller(first, count);
    }
    for (int i = 0; i < count; i++) {
      sorted[ranks[i]] = entries[i];
    }
  }

  private void countSmaller(int first, int count) {
    IntVector left = IntVector.fromArray(INTS, entries, first);
    IntVector right = IntVector.fromArray(INTS, entries, first + LANES);
    IntVector belowLeft = IntVector.zero(INTS);
    IntVector belowRight = belowLeft;
    for (int i = 0; i < count; i++) {
      IntVector entry = IntVector.broadcast(INTS, entries[i]);
      belowLeft = belowLeft.add(entry.sub(left).lanewise(LSHR, 31));
      belowRight = belowRight.add(entry.sub(right).lanewise(LSHR, 31));
    }
    belowLeft.intoArray(ranks, first);
    belowRight.intoArray(ranks, first + LANES);
  }
}
