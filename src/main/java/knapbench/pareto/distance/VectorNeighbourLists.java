package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import knapbench.compute.OutOfLine;

/**
 * The lists with each entry in one int: its key, followed by the bits of its slot. It finds the
 * lists that a point enters, and inserts it, without a branch for each list or entry.
 */
final class VectorNeighbourLists extends NeighbourLists {
  /** The slots that one vector of bit sets covers. */
  private static final int SPAN = Integer.SIZE * LANES;

  private final int[] entries;
  private final int slotBits;
  private final Inserter[] inserters;

  private VectorNeighbourLists(SlotMap slots, int wanted, int workers) {
    super(slots, wanted);
    entries = new int[start(sizes.length)];
    slotBits = slots.turnBits;
    inserters = new Inserter[workers];
    Arrays.setAll(inserters, worker -> new Inserter());
  }

  static NeighbourLists of(SlotMap slots, int wanted, int workers) {
    return new VectorNeighbourLists(slots, wanted, workers);
  }

  @Override
  int key(int entry) {
    return entries[entry] >> slotBits;
  }

  @Override
  int other(int entry) {
    return slots.turn(entries[entry], 0);
  }

  @Override
  void dropVacant(int slot) {
    int start = start(slot);
    int end = start + sizes[slot];
    int next = start;
    for (int i = start; i < end; i++) {
      int entry = entries[i];
      entries[i] = NO_ENTRY;
      entries[next] = entry;
      next += slots.taken(slots.turn(entry, 0));
    }
    entries[next] = NO_ENTRY;
    sizes[slot] = next - start;
  }

  @Override
  void write(DistanceQuery query, int size) {
    int start = start(query.origin);
    for (int i = 0; i < size; i++) {
      entries[start + i] = query.row[query.found[i]] << slotBits | query.found[i];
    }
    Arrays.fill(entries, start + size, start + length, NO_ENTRY);
  }

  @Override
  void enter(int worker, DistanceQuery query, int from, int to) {
    Inserter inserter = inserters[worker];
    inserter.row = query.row;
    inserter.newcomer = query.origin;
    OutOfLine.run(inserter.entering, from, to);
  }

  /** One worker's. */
  private final class Inserter {
    final OutOfLine.Kernel entering = this::enter;
    int[] row = {};
    int newcomer;

    private final int[] words = new int[LANES];

    /** A first slot in the high half; in the low, bit i stands for i vectors further on. */
    private final long[] queue = new long[bounds.length + 1];

    private void enter(int from, int to) {
      int tail = 0;
      for (int first = from; first < to; first += SPAN) {
        compare(first, Math.min(to, first + SPAN));
        for (int lane = 0; lane < LANES; lane++) {
          queue[tail] = (long) (first + lane) << 32 | Integer.toUnsignedLong(words[lane]);
          tail += isNotZero(words[lane]);
        }
      }
      for (int head = 0; head < tail; head++) {
        long set = queue[head];
        insert((int) (set >>> 32) + LANES * Long.numberOfTrailingZeros(set));
        // Clears the lowest bit, and queues the set again if it has more.
        queue[tail] = set & (set - 1);
        tail += isNotZero((int) (set & (set - 1)));
      }
    }

    /** Collects in each lane the sign bits of key less bound, the first slot's lowest. */
    private void compare(int from, int to) {
      IntVector below = IntVector.zero(INTS);
      for (int slot = to - LANES; slot >= from; slot -= LANES) {
        IntVector lead =
            IntVector.fromArray(INTS, row, slot).sub(IntVector.fromArray(INTS, bounds, slot));
        below = below.add(below).or(lead.lanewise(LSHR, 31));
      }
      below.intoArray(words, 0);
    }

    /** An entry stays if it is below the new one, and else becomes the one before or the new. */
    private void insert(int slot) {
      makeRoom(slot, row[slot]);
      IntVector entry = IntVector.broadcast(INTS, row[slot] << slotBits | newcomer);
      int start = start(slot);
      for (int at = start + length - LANES; at >= start; at -= LANES) {
        IntVector before = IntVector.fromArray(INTS, entries, at - 1);
        IntVector.fromArray(INTS, entries, at).min(before.max(entry)).intoArray(entries, at);
      }
    }
  }

  /** 1 or 0: the sign bit of a number or of its negative is set unless it is 0. */
  private static int isNotZero(int word) {
    return (word | -word) >>> 31;
  }
}
