package knapbench.algorithm.swarm;

import java.util.Arrays;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.RankedCandidates;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.pareto.SpecialCrowding;
import knapbench.pareto.sorting.IndexSorter;

/**
 * Orders a list of rows by rank, then by special crowding distance, as far as it is needed. Fill
 * {@link #list}, then call {@link #takeBest}. One for each thread.
 */
final class NonDominatedScdSort {
  final RankedCandidates list;

  private final SpecialCrowding crowding;
  private final SolutionStore store;
  private final ShortRanking shortRanking;
  private final RankSort rankSort;
  private final IndexSorter sorter;
  private final int[] byNumber;
  private final int[] next;
  private final double[] values;
  private final long[] scores;
  private final int[] single = new int[1];

  NonDominatedScdSort(OffspringGenerator generator, int capacity) {
    list = new RankedCandidates(generator.store, capacity);
    crowding = new SpecialCrowding(list.weights, list.costs, list.genes, generator.options.path());
    store = generator.store;
    shortRanking = ShortRanking.of(generator.options.path());
    rankSort = RankSort.of(generator.options.path());
    sorter = new IndexSorter(capacity);
    byNumber = new int[capacity];
    next = new int[capacity];
    values = new double[capacity];
    scores = new long[capacity];
  }

  static NonDominatedScdSort[] perWorker(OffspringGenerator generator, int capacity) {
    NonDominatedScdSort[] sorts = new NonDominatedScdSort[generator.workers.count()];
    Arrays.setAll(sorts, worker -> new NonDominatedScdSort(generator, capacity));
    return sorts;
  }

  /** Writes up to {@code most} rows from {@code out[at]} on, empties the list, returns how many. */
  int takeBest(int most, int[] out, int at) {
    int count = Math.min(most, list.size);
    if (!shortRanking.rank(store, list, count, byNumber)) {
      listByNumber(list.rank());
    }
    for (int rank = 0; list.starts[rank] < count; rank++) {
      int from = list.starts[rank];
      int to = list.starts[rank + 1];
      if (to - from > 1) {
        order(from, to, count - from);
      }
    }
    for (int i = 0; i < count; i++) {
      out[at + i] = list.rows[byNumber[i]];
    }
    list.clear();
    return count;
  }

  /** Empties the list and returns its best row. */
  int takeBest() {
    takeBest(1, single, 0);
    return single[0];
  }

  private void listByNumber(int fronts) {
    System.arraycopy(list.starts, 0, next, 0, fronts);
    for (int point = 0; point < list.size; point++) {
      byNumber[next[list.ranks[point]]++] = point;
    }
  }

  private void order(int from, int to, int needed) {
    crowding.measure(list.members, byNumber, from, to, values);
    if (needed == 1) {
      for (int i = from + 1; i < to; i++) {
        byNumber[from] =
            values[byNumber[i]] > values[byNumber[from]] ? byNumber[i] : byNumber[from];
      }
      return;
    }
    if (to - from <= RankSort.MOST_POINTS) {
      rankSort.sort(byNumber, from, to, values);
      return;
    }
    for (int i = from; i < to; i++) {
      // Non-negative doubles are ordered as their bits are, so the largest value sorts first.
      scores[byNumber[i]] = -Double.doubleToRawLongBits(values[byNumber[i]]);
    }
    sorter.sort(byNumber, from, to, scores);
  }
}
