package knapbench.pareto;

import java.util.Arrays;
import java.util.Objects;

/**
 * A crowding measure inside one front, kept exact while points are removed. Larger is less crowded.
 *
 * <p>A measure reads the caller's arrays, and a point is an index into them; leave them unchanged
 * while a front is loaded. Equal coordinates are ordered by point number. After every removal the
 * values equal a computation from scratch with the normalisers fixed at {@link #load}.
 *
 * <p>Sized once, it allocates nothing afterwards. Reusable, not thread-safe.
 */
public abstract sealed class Crowding
    permits ObjectiveCrowding, DecisionCrowding, WeightedCrowding {
  private final boolean[] present;
  private final int[] leaves;
  private final WinnerTree crowded;
  private int lowest;
  private int highest = -1;
  private int size;

  Crowding(int capacity) {
    present = new boolean[capacity];
    leaves = new int[capacity + 1];
    crowded = new WinnerTree(capacity);
  }

  /**
   * Starts on the front {@code members[from, to)}, given in any order.
   *
   * @throws IllegalArgumentException if a point is listed twice or is no index of the arrays, or an
   *     objective is too large; the front is then empty
   */
  public final void load(int[] members, int from, int to) {
    Objects.checkFromToIndex(from, to, members.length);
    Arrays.fill(present, lowest, highest + 1, false);
    int least = from < to ? members[from] : 0;
    int most = -1;
    for (int i = from; i < to; i++) {
      if (members[i] < 0 || members[i] >= present.length || present[members[i]]) {
        throw refusal(members[i]);
      }
      present[members[i]] = true;
      least = Math.min(least, members[i]);
      most = Math.max(most, members[i]);
    }
    lowest = least;
    highest = most;
    size = to - from;
    if (!accepts(members, from, to)) {
      empty();
      throw new IllegalArgumentException(NonDominatedSorter.TOO_LARGE);
    }
    if (size > 0) {
      measure(members, from, to);
    }
  }

  /** The number of points left. */
  public final int size() {
    return size;
  }

  /** Whether a point is in the front and has not been removed. */
  public final boolean contains(int point) {
    return present[point];
  }

  /** The current value of a point in the front. */
  public final double value(int point) {
    require(point);
    return current(point);
  }

  /** Removes one point, touching only the points that it affects. */
  public final void remove(int point) {
    require(point);
    present[point] = false;
    size--;
    unlink(point);
  }

  /**
   * Removes the most crowded point, the lowest-numbered of equals, until {@code keep} are left.
   * Each removal takes O(log P) besides the measure's own update.
   */
  public final void trim(int keep) {
    while (size > Math.max(keep, 0)) {
      trimWhileValuesGrow(Math.max(keep, Math.min(size - 1, smallFront())));
    }
  }

  /**
   * A removal only makes the others less crowded. So a point at 0 can go at once, and an old value
   * is a lower bound that needs a second look only when it is the least of all.
   */
  private void trimWhileValuesGrow(int keep) {
    enterAllAboveZero(listPresent(), keep);
    removeLeast(keep);
  }

  private int listPresent() {
    int listed = 0;
    for (int point = lowest; point <= highest; point++) {
      leaves[listed] = point;
      listed += present[point] ? 1 : 0;
    }
    return listed;
  }

  private void enterAllAboveZero(int listed, int keep) {
    int count = 0;
    crowded.clear(listed);
    for (int i = 0; i < listed && size > keep; i++) {
      long key = key(leaves[i]);
      if (key == 0) {
        remove(leaves[i]);
      } else {
        leaves[count] = leaves[i];
        crowded.set(count++, key);
      }
    }
    if (size > keep) {
      crowded.build(count);
    }
  }

  private void removeLeast(int keep) {
    while (size > keep) {
      int point = leaves[crowded.winner()];
      long key = key(point);
      if (key == crowded.winningKey()) {
        remove(point);
        key = WinnerTree.RETIRED;
      }
      crowded.replaceWinner(key);
    }
  }

  /** Non-negative doubles are ordered as their bits are. */
  private long key(int point) {
    return Double.doubleToRawLongBits(priority(point));
  }

  private IllegalArgumentException refusal(int point) {
    String cause =
        point >= 0 && point < present.length
            ? " is listed twice"
            : " is not among the " + present.length + " points, which count from 0";
    empty();
    return new IllegalArgumentException("point " + point + cause);
  }

  private void empty() {
    Arrays.fill(present, false);
    size = 0;
  }

  private void require(int point) {
    if (!present[point]) {
      throw new IllegalArgumentException("point " + point + " is not in the front");
    }
  }

  /** The bounds of the loaded points' numbers. */
  final int lowest() {
    return lowest;
  }

  final int highest() {
    return highest;
  }

  abstract void measure(int[] members, int from, int to);

  abstract double current(int point);

  abstract void unlink(int point);

  /** What {@link #trim} goes by. */
  double priority(int point) {
    return current(point);
  }

  /** Whether the points' objectives are within the sorter's limit. */
  boolean accepts(int[] members, int from, int to) {
    return true;
  }

  /** The size from which a further removal may lower a value. */
  int smallFront() {
    return 0;
  }
}
