package knapbench.pareto.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import knapbench.compute.GeneLayout;

/**
 * Numbered slots for a set of points that changes from one generation to the next. A point's own
 * number changes with every list that it is in, but it keeps its slot while it survives, so
 * whatever is stored by slot stays valid. Newcomers take the lowest vacant slots.
 */
final class SlotMap {
  /** Entries of {@link #floors}: max(key, floor) is the key, or the largest int if vacant. */
  static final int TAKEN = Integer.MIN_VALUE;

  static final int VACANT = Integer.MAX_VALUE;

  private static final long NOBODY = -1;

  /** By slot, padded to whole vectors. */
  final int[] floors;

  final int[] points;

  /** By slot, its own number. */
  final int[] numbers;

  /** The bits of a point's or a slot's number. */
  final int turnBits;

  /** How often a slot has become vacant. */
  long vacancies;

  /** The slots that the last {@link #admit} filled, rising. */
  final int[] newcomers;

  int newcomerCount;

  /** The number of points, and a bound on their slots. */
  int size;

  int end;

  private final GeneMatrix genes;
  private final long[] serials;
  private final int[] byPoint;
  private final int[] byRow;

  SlotMap(GeneMatrix genes) {
    this.genes = genes;
    int capacity = genes.capacity();
    floors = new int[GeneLayout.padded(capacity)];
    points = new int[floors.length];
    numbers = IntStream.range(0, floors.length).toArray();
    turnBits = GeneLayout.bits(capacity);
    newcomers = new int[capacity];
    serials = new long[capacity];
    byPoint = new int[capacity];
    byRow = new int[genes.serials.length];
    Arrays.fill(floors, VACANT);
    Arrays.fill(serials, NOBODY);
  }

  /** The slot of a point in the set. */
  int of(int point) {
    return byPoint[point];
  }

  /** 1 if a slot is taken, else 0: the sign bit of its floor. */
  int taken(int slot) {
    return floors[slot] >>> 31;
  }

  /** A number's turn, counting from {@code start} on and wrapping round at a power of two. */
  int turn(int number, int start) {
    return (number - start) & ((1 << turnBits) - 1);
  }

  /** Keys below this leave room for a turn in the same int. */
  int keyLimit() {
    return (Integer.MAX_VALUE >> turnBits) - 1;
  }

  /**
   * Vacates all slots but those of the survivors among {@code members[from, to)}, and counts the
   * others as newcomers. Follow it with {@link #admit}.
   */
  void retain(int[] members, int from, int to) {
    int before = size;
    size = to - from;
    if (end > 2 * size) {
      // Measuring across that many vacant slots would cost more than starting again.
      Arrays.fill(serials, 0, end, NOBODY);
    }
    Arrays.fill(floors, 0, end, VACANT);
    int count = 0;
    for (int i = from; i < to; i++) {
      int point = members[i];
      int row = genes.rows[point];
      int slot = byRow[row];
      if (serials[slot] == genes.serials[row]) {
        floors[slot] = TAKEN;
        points[slot] = point;
        byPoint[point] = slot;
      } else {
        newcomers[count++] = point;
      }
    }
    newcomerCount = count;
    vacancies += before - (size - count);
  }

  /** Gives the newcomers their slots. */
  void admit() {
    int next = 0;
    int last = -1;
    for (int slot = 0; slot < end || next < newcomerCount; slot++) {
      if (floors[slot] == TAKEN) {
        last = slot;
      } else if (next < newcomerCount) {
        fill(slot, newcomers[next]);
        newcomers[next++] = slot;
        last = slot;
      } else {
        serials[slot] = NOBODY;
      }
    }
    end = last + 1;
  }

  /** Takes a point out of the set. It is a newcomer if it is listed again. */
  void remove(int point) {
    floors[byPoint[point]] = VACANT;
    serials[byPoint[point]] = NOBODY;
    size--;
    vacancies++;
  }

  private void fill(int slot, int point) {
    int row = genes.rows[point];
    floors[slot] = TAKEN;
    points[slot] = point;
    serials[slot] = genes.serials[row] == GeneMatrix.NO_SERIAL ? NOBODY : genes.serials[row];
    byPoint[point] = slot;
    byRow[row] = slot;
  }
}
