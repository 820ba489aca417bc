package knapbench.baseline;

import java.util.Arrays;

/**
 * The fast non-dominated sort of Deb et al. (2002): O(P^2) time and memory. Like the sorter that it
 * is measured against, it is sized once and works on primitive arrays.
 */
public final class DebSorter {
  private final int[][] dominated;
  private final int[] dominatedCounts;
  private final int[] dominatorCounts;
  private final int[] queue;

  public DebSorter(int capacity) {
    dominated = new int[capacity][capacity];
    dominatedCounts = new int[capacity];
    dominatorCounts = new int[capacity];
    queue = new int[capacity];
  }

  /** Writes ranks from 0, for two minimised objectives under Deb's constraint rule. */
  public void rank(long[] first, long[] second, long[] violations, int count, int[] ranks) {
    Arrays.fill(dominatedCounts, 0, count, 0);
    Arrays.fill(dominatorCounts, 0, count, 0);
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        if (dominates(first, second, violations, a, b)) {
          note(a, b);
        } else if (dominates(first, second, violations, b, a)) {
          note(b, a);
        }
      }
    }
    int queued = 0;
    for (int point = 0; point < count; point++) {
      if (dominatorCounts[point] == 0) {
        ranks[point] = 0;
        queue[queued++] = point;
      }
    }
    for (int next = 0; next < queued; next++) {
      int point = queue[next];
      for (int i = 0; i < dominatedCounts[point]; i++) {
        int loser = dominated[point][i];
        if (--dominatorCounts[loser] == 0) {
          ranks[loser] = ranks[point] + 1;
          queue[queued++] = loser;
        }
      }
    }
  }

  private void note(int winner, int loser) {
    dominated[winner][dominatedCounts[winner]++] = loser;
    dominatorCounts[loser]++;
  }

  private static boolean dominates(long[] first, long[] second, long[] violations, int a, int b) {
    if (violations[a] != 0 || violations[b] != 0) {
      return violations[a] < violations[b];
    }
    return first[a] <= first[b]
        && second[a] <= second[b]
        && (first[a] < first[b] || second[a] < second[b]);
  }
}
