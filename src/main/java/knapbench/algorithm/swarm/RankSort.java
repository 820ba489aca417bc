package knapbench.algorithm.swarm;

import knapbench.compute.ComputePath;

/**
 * Sorts up to 32 points by falling value, equals as they are listed. A point's place is the number
 * of those that go before it, and counting them has no branch to mispredict.
 */
class RankSort {
  static final int MOST_POINTS = 32;

  /** As listed: the bits of each value, which are ordered as it is, and its place. */
  final long[] keys = new long[MOST_POINTS];

  final long[] places = new long[MOST_POINTS];
  private final int[] listed = new int[MOST_POINTS];

  static RankSort of(ComputePath path) {
    return path.usesVectors() ? VectorRankSort.create() : new RankSort();
  }

  /** Sorts {@code points[from, to)}. The values are by point, and not negative. */
  final void sort(int[] points, int from, int to, double[] values) {
    int size = to - from;
    for (int i = 0; i < size; i++) {
      listed[i] = points[from + i];
      keys[i] = Double.doubleToRawLongBits(values[listed[i]]);
    }
    findPlaces(size);
    for (int i = 0; i < size; i++) {
      points[from + (int) places[i]] = listed[i];
    }
  }

  void findPlaces(int size) {
    for (int i = 0; i < size; i++) {
      long own = keys[i];
      long before = 0;
      for (int other = 0; other < size; other++) {
        // 1 if the other's value is larger, or equal and listed earlier.
        before += (own - keys[other] + ((other - i) >> 31)) >>> 63;
      }
      places[i] = before;
    }
  }
}
