package knapbench.pareto.distance;

/** Measures {@link Distances} from one slot at a time, into a row that it owns. */
public class DistanceQuery {
  /** The most genes that one term stands for. */
  static final int LARGEST_GROUP = 4;

  /** With longer loops C2 compiles a sum before it has seen it end often, and boxes its result. */
  private static final int MOST_GENES = 128;

  final Distances distances;
  final SlotMap slots;
  final TransposedGenes transposed;
  final int[] row;

  /** What {@link #least} found. */
  final int[] found;

  /** What {@link #listTerms} has listed. */
  final int[] terms;

  /** The terms being summed. */
  int firstTerm;

  int endTerm;
  int origin;

  private final TopK selection;

  /** So many terms add up within 16 bits. */
  private final int termsPerSum;

  private int termCount;

  /** Creates it for terms of {@code group} genes each. */
  DistanceQuery(Distances distances, int mostWanted, int group) {
    this.distances = distances;
    slots = distances.slots;
    transposed = distances.transposed;
    row = new int[transposed.norms.length];
    terms = new int[distances.genes.length + 1];
    termsPerSum = Math.min(MOST_GENES, 0xffff / Math.max(1, distances.largestTerm)) / group;
    selection = new TopK(mostWanted);
    found = selection.candidates();
  }

  /** The keys from a slot, by slot. Those of vacant slots mean nothing. */
  public final int[] measure(int slot) {
    int sums = start(slot);
    for (int sum = 0; sum < sums; sum++) {
      advance(0, slots.end, sum);
    }
    return row;
  }

  /** Lists the terms of a slot, and returns the number of sums that they make, at least one. */
  final int start(int slot) {
    origin = slot;
    termCount = listTerms(distances.genes.offset(slots.points[slot]), transposed.extents[slot]);
    return termCount <= termsPerSum ? 1 : (termCount + termsPerSum - 1) / termsPerSum;
  }

  /**
   * Lists a row's packed items, each as its number, shifted left 8, and its gene; and counts them.
   */
  int listTerms(int offset, int extent) {
    int[] data = distances.genes.data;
    int listed = 0;
    for (int gene = 0; gene < extent; gene++) {
      int value = data[offset + gene];
      terms[listed] = gene << 8 | Math.min(distances.genes.largest, value);
      // 1 if the value is positive.
      listed += -value >>> 31;
    }
    return listed;
  }

  /** Takes one sum into the keys of the slots {@code [from, to)}, which start at a tile. */
  final void advance(int from, int to, int sum) {
    firstTerm = sum * termsPerSum;
    endTerm = Math.min(termCount, firstTerm + termsPerSum);
    if (sum == 0 || firstTerm < endTerm) {
      subtractOverlaps(from, to);
    }
  }

  /** The first sum starts from the norms, and each later one from the row. */
  void subtractOverlaps(int from, int to) {
    if (firstTerm == 0) {
      int own = distances.base + transposed.norms[origin];
      for (int slot = from; slot < to; slot++) {
        row[slot] = transposed.norms[slot] + own;
      }
    }
    for (int first = from; first < to; first += transposed.tile) {
      int count = Math.min(transposed.tile, to - first);
      for (int term = firstTerm; term < endTerm; term++) {
        int line = first * distances.genes.length + (terms[term] >>> 8) * transposed.tile;
        subtractTerm(terms[term] & 0xff, line, first, count);
      }
    }
  }

  private void subtractTerm(int own, int line, int first, int count) {
    byte[] bytes = transposed.bytes;
    int twice = 2 * distances.sign;
    if (distances.metric == DistanceMetric.MANHATTAN) {
      for (int i = 0; i < count; i++) {
        row[first + i] -= twice * Math.min(own, bytes[line + i] & 0xff);
      }
    } else {
      for (int i = 0; i < count; i++) {
        row[first + i] -= twice * own * (bytes[line + i] & 0xff);
      }
    }
  }

  /**
   * Finds the other slots with the least keys, from {@code fewest} to {@code most} of them, puts
   * their turns in {@link #found} in order, and returns their number. Ties go to the first turn.
   *
   * @param numbers by slot, a number below the capacity. Its turn is {@link SlotMap#turn}.
   */
  int least(int[] numbers, int start, int fewest, int most) {
    selection.clear(most);
    for (int slot = 0; slot < slots.end; slot++) {
      if (selection.mayTake(row[slot]) && slots.taken(slot) == 1 && slot != origin) {
        selection.offer(row[slot], slots.turn(numbers[slot], start));
      }
    }
    return most;
  }
}
