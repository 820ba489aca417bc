package knapbench.pareto.distance;

/** Measures {@link Distances} from one slot at a time, into a row that it owns. */
public class DistanceQuery {
  /** With longer loops C2 compiles a sum before it has seen it end often, and boxes its result. */
  static final int MOST_TERMS = 64;

  final Distances distances;
  final SlotMap slots;
  final TransposedGenes transposed;
  final int[] row;

  /** What {@link #least} found. */
  final int[] found;

  /** The terms: the origin's words that are not 0, and where their lines are. A 0 follows them. */
  final int[] own;

  final int[] lines;

  /** So many terms are summed at a time. */
  final int termsPerSum;

  /** The terms being summed. */
  int firstTerm;

  int endTerm;
  int origin;

  /** Whether the row has yet to start from the norms. */
  boolean fresh;

  /** By word up to the origin's extent, the number of terms before it. */
  private final int[] termsBefore;

  private int extent;
  private final TopK selection;
  private final DistanceQuery[] alone = new DistanceQuery[1];

  DistanceQuery(Distances distances, int mostWanted, int termsPerSum) {
    this.distances = distances;
    this.termsPerSum = termsPerSum;
    slots = distances.slots;
    transposed = distances.transposed;
    row = new int[transposed.norms.length];
    own = new int[transposed.lines + 1];
    lines = new int[own.length];
    termsBefore = new int[own.length];
    selection = new TopK(mostWanted);
    found = selection.candidates();
  }

  /** The keys from a slot, by slot. Those of vacant slots mean nothing. */
  public final int[] measure(int slot) {
    start(slot);
    alone[0] = this;
    distances.measure(alone, 1, 0);
    return row;
  }

  /** Takes a slot as the origin. */
  final void start(int slot) {
    origin = slot;
    GeneMatrix genes = distances.genes;
    int offset = genes.offset(slots.points[slot]);
    extent = transposed.extents[slot];
    int count = 0;
    for (int word = 0; word < extent; word++) {
      int four = genes.word(offset + word);
      termsBefore[word] = count;
      own[count] = four;
      lines[count] = word * transposed.tile;
      // 1 unless the word is 0: the sign bit of a number or of its negative is then set.
      count += (four | -four) >>> 31;
    }
    termsBefore[extent] = count;
    own[count] = 0;
  }

  /** The number of terms before a word. */
  final int terms(int end) {
    return termsBefore[Math.min(end, extent)];
  }

  /** Takes one sum, of terms before a word, into the keys of the slots {@code [from, to)}. */
  final void advance(int from, int to, int first, int end) {
    fresh = first == 0;
    firstTerm = first;
    endTerm = Math.min(first + termsPerSum, terms(end));
    if (fresh || first < endTerm) {
      subtractOverlaps(from, to);
    }
  }

  void subtractOverlaps(int from, int to) {
    for (int slot = from; fresh && slot < to; slot++) {
      row[slot] = transposed.norms[slot] + distances.base + transposed.norms[origin];
    }
    for (int first = from; first < to; first += transposed.tile) {
      for (int term = firstTerm; term < endTerm; term++) {
        int line = first * transposed.lines + lines[term];
        subtractWord(own[term], line, first, Math.min(transposed.tile, to - first));
      }
    }
  }

  private void subtractWord(int word, int line, int first, int count) {
    int[] words = transposed.words;
    DistanceMetric metric = distances.metric;
    int twice = 2 * distances.sign;
    for (int i = 0; i < count; i++) {
      row[first + i] -= twice * metric.overlap(word, words[line + i]);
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
