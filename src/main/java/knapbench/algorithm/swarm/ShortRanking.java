package knapbench.algorithm.swarm;

import knapbench.algorithm.engine.RankedCandidates;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.ComputePath;

/**
 * Non-dominated sorting of up to 32 feasible points by comparing all pairs, with a bit for each
 * point. At that size it beats sorting, since it has no branch to mispredict.
 */
class ShortRanking {
  static final int MOST_POINTS = Integer.SIZE;

  private static final int NUMBER_BITS = 5;

  /** Objectives of so many bits leave room for a point's number, and for a sign. */
  private static final int OBJECTIVE_BITS = Integer.SIZE - 2 - NUMBER_BITS;

  /** By point. A key is its weight, followed by its number. */
  final int[] keys = new int[MOST_POINTS];

  final int[] weights = new int[MOST_POINTS];
  final int[] costs = new int[MOST_POINTS];

  /** By point: bit i says that point i does not dominate it; and how many keys are smaller. */
  final int[] undominatedBy = new int[MOST_POINTS];

  final int[] places = new int[MOST_POINTS];
  private final int[] byKey = new int[MOST_POINTS];

  static ShortRanking of(ComputePath path) {
    return path.usesVectors() ? VectorShortRanking.create() : new ShortRanking();
  }

  /**
   * As {@link RankedCandidates#rank}, but only for the fronts that hold the best points; false if
   * the list does not suit it.
   *
   * @param byNumber is given each front again, by rising point number
   */
  final boolean rank(SolutionStore store, RankedCandidates list, int wanted, int[] byNumber) {
    if (list.size > MOST_POINTS || !load(store, list)) {
      return false;
    }
    compareAll(list.size);
    for (int point = 0; point < list.size; point++) {
      byKey[places[point]] = point;
    }
    // A bit for each point that is in no front yet.
    int left = -1 >>> -list.size;
    list.starts[0] = 0;
    for (int rank = 0; list.starts[rank] < wanted; rank++) {
      int front = 0;
      for (int point = 0; point < list.size; point++) {
        // 1 if no point that is left dominates it.
        front |=
            (Integer.numberOfLeadingZeros(left & ~undominatedBy[point]) >>> NUMBER_BITS) << point;
      }
      front &= left;
      left -= front;
      list.starts[rank + 1] = listFront(list, front, list.starts[rank], byNumber);
    }
    return true;
  }

  private boolean load(SolutionStore store, RankedCandidates list) {
    long excess = 0;
    for (int point = 0; point < list.size; point++) {
      int row = list.rows[point];
      long weight = store.weights[row];
      long cost = store.costs[row];
      excess |= store.violations[row] | (weight | -cost) >>> OBJECTIVE_BITS;
      list.weights[point] = weight;
      list.costs[point] = cost;
      weights[point] = (int) weight;
      costs[point] = (int) cost;
      keys[point] = (int) weight << NUMBER_BITS | point;
    }
    return excess == 0;
  }

  /** Fills {@link #undominatedBy} and {@link #places}. */
  void compareAll(int size) {
    for (int point = 0; point < size; point++) {
      int bits = 0;
      int smaller = 0;
      for (int other = size - 1; other >= 0; other--) {
        int dx = weights[point] - weights[other];
        int dy = costs[point] - costs[other];
        // The sign bit is clear if neither difference is negative and one is positive.
        bits = 2 * bits + ((dx | dy | (dx + dy - 1)) >>> 31);
        smaller += (keys[other] - keys[point]) >>> 31;
      }
      undominatedBy[point] = bits;
      places[point] = smaller;
    }
  }

  private int listFront(RankedCandidates list, int front, int from, int[] byNumber) {
    int end = from + Integer.bitCount(front);
    for (int at = from, rest = front; at < end; at++, rest &= rest - 1) {
      byNumber[at] = Integer.numberOfTrailingZeros(rest);
    }
    for (int at = from, place = 0; at < end; place++) {
      list.members[at] = byKey[place];
      // The point's bit in the front.
      at += front >>> byKey[place] & 1;
    }
    return end;
  }
}
