package knapbench.pareto;

import java.util.Arrays;
import java.util.Objects;

/**
 * Non-dominated sorting for two minimised integer objectives, in O(P log P).
 *
 * <p>Rank 0 is the undominated front, and equal points share a rank. Negate an objective to
 * maximise it. Objectives and violations must be smaller than 2^61 in size.
 *
 * <p>Sized once, it allocates nothing afterwards. Reusable, not thread-safe.
 */
public final class NonDominatedSorter {
  private static final long LIMIT = 1L << 61;

  private final IndexSorter sorter;

  /** The points of the last call, each front's by rising first objective. */
  private final int[] order;

  /** The least second objective in each front so far, padded with LIMIT to a power of two. */
  private final long[] tails;

  private int count;
  private int fronts;

  /** Creates a sorter for up to {@code capacity} points. */
  public NonDominatedSorter(int capacity) {
    sorter = new IndexSorter(capacity);
    order = new int[capacity];
    tails = new long[2 * capacity + 2];
  }

  /** Writes the ranks of the first {@code count} points and returns the number of fronts. */
  public int rank(long[] first, long[] second, int count, int[] ranks) {
    begin(first, second, count);
    for (int point = 0; point < count; point++) {
      order[point] = point;
    }
    rankFeasible(first, second, count, ranks);
    return fronts;
  }

  /**
   * Ranks under Deb's constraint rule: points with violation 0 come first, and each distinct
   * positive violation is one further front. Returns the number of fronts.
   */
  public int rank(long[] first, long[] second, long[] violations, int count, int[] ranks) {
    begin(first, second, count);
    int feasible = 0;
    for (int point = 0; point < count; point++) {
      order[feasible] = point;
      feasible += (int) ((violations[point] - 1) >>> 63);
    }
    if (feasible < count) {
      for (int point = 0, next = feasible; next < count; point++) {
        order[next] = point;
        next += (int) (-violations[point] >>> 63);
      }
    }
    rankFeasible(first, second, feasible, ranks);
    sorter.sort(order, feasible, count, violations, first);
    long previous = 0;
    for (int i = feasible; i < count; i++) {
      fronts += (int) ((previous - violations[order[i]]) >>> 63);
      previous = violations[order[i]];
      ranks[order[i]] = fronts - 1;
    }
    return fronts;
  }

  /**
   * Lists the fronts of the last call, given the ranks that it wrote. Front r is {@code
   * members[starts[r], starts[r + 1])}, by rising first objective and then point number, which is
   * the order that {@link Crowding#load} takes fastest. {@code starts} needs one place more than
   * there are fronts. O(P).
   */
  public void listFronts(int[] ranks, int[] members, int[] starts) {
    Arrays.fill(starts, 0, fronts + 1, 0);
    for (int point = 0; point < count; point++) {
      starts[ranks[point]]++;
    }
    for (int front = 1; front <= fronts; front++) {
      starts[front] += starts[front - 1];
    }
    for (int i = count - 1; i >= 0; i--) {
      members[--starts[ranks[order[i]]]] = order[i];
    }
  }

  private void begin(long[] first, long[] second, int points) {
    count = Objects.checkIndex(points, order.length + 1);
    long bits = 0;
    for (int point = 0; point < points; point++) {
      bits |= (first[point] + LIMIT) | (second[point] + LIMIT);
    }
    if (bits >>> 62 != 0) {
      throw new IllegalArgumentException("objectives must be smaller than 2^61 in size");
    }
  }

  /** In sorted order, a point's rank is the number of fronts whose tail is at most its own. */
  private void rankFeasible(long[] first, long[] second, int feasible, int[] ranks) {
    sorter.sort(order, 0, feasible, first, second);
    int span = 1;
    int found = 0;
    int rank = 0;
    long lastX = LIMIT;
    long lastY = LIMIT;
    for (int i = 0; i < feasible; i++) {
      int point = order[i];
      long x = first[point];
      long y = second[point];
      int below = 0;
      for (int step = span >> 1; step > 0; step >>= 1) {
        below += step & (int) ~((y - tails[below + step - 1]) >> 63);
      }
      long change = (x ^ lastX) | (y ^ lastY);
      rank += (below - rank) & (int) ((change | -change) >> 63);
      if (rank == span - 1) {
        Arrays.fill(tails, span, 2 * span, LIMIT);
        span *= 2;
      }
      tails[rank] = y;
      ranks[point] = rank;
      found = Math.max(found, rank + 1);
      lastX = x;
      lastY = y;
    }
    fronts = found;
  }
}
