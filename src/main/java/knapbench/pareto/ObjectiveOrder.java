package knapbench.pareto;

import it.unimi.dsi.fastutil.ints.IntArrays;
import knapbench.pareto.sorting.IndexSorter;

/** The points of one front in rising order of one objective, ties by point number, as a list. */
final class ObjectiveOrder {
  /** Stands for the neighbour that the first and the last point lack. */
  private final int end;

  private final long[] objective;
  private final IndexSorter sorter;
  private final int[] order;
  private final int[] previous;
  private final int[] next;
  private long range;

  ObjectiveOrder(long[] objective, IndexSorter sorter) {
    this.objective = objective;
    this.sorter = sorter;
    end = objective.length;
    order = new int[end];
    previous = new int[end + 1];
    next = new int[end + 1];
  }

  /** Links points that are probably in order already. */
  void load(int[] members, int from, int to) {
    System.arraycopy(members, from, order, 0, to - from);
    linkInOrder(to - from);
  }

  /**
   * Links the points of another order. In a true front one objective falls as the other rises, so
   * reversing its order, but not each run of ties, usually leaves nothing to sort.
   */
  void loadOpposite(ObjectiveOrder other, int size) {
    int runStart = 0;
    long last = objective[other.order[0]];
    for (int i = 0; i < size; i++) {
      long step = objective[other.order[i]] - last;
      last += step;
      // Becomes i if the objective has changed.
      runStart += (i - runStart) & (int) ((step | -step) >> 63);
      previous[i] = runStart;
    }
    int runEnd = size;
    for (int i = size - 1; i >= 0; i--) {
      order[size - runEnd + i - previous[i]] = other.order[i];
      // Becomes i if a run starts there.
      runEnd += (i - runEnd) & ((i - previous[i] - 1) >> 31);
    }
    linkInOrder(size);
  }

  private void linkInOrder(int size) {
    if (!link(size)) {
      IntArrays.quickSort(order, 0, size);
      sorter.sort(order, 0, size, objective);
      link(size);
    }
    range = objective[order[size - 1]] - objective[order[0]];
  }

  /** Links the points as listed, and says whether that order was right. */
  private boolean link(int size) {
    int last = order[0];
    long disorder = 0;
    previous[last] = end;
    for (int i = 1; i < size; i++) {
      int point = order[i];
      // Negative once an objective falls, or ties with a falling point number.
      disorder |= objective[point] - objective[last] + ((point - last) >> 31);
      previous[point] = last;
      next[last] = point;
      last = point;
    }
    next[last] = end;
    return disorder >= 0;
  }

  /**
   * Adds each point's share of the range to its value, as special crowding distance has it: 1 for
   * the first point, and for all if there is no range; 0 for the last. Call it before any removal.
   */
  void addSpecialGaps(int size, double[] byPoint) {
    byPoint[order[0]] += 1;
    for (int i = 1; i < size - 1; i++) {
      long between = objective[order[i + 1]] - objective[order[i - 1]];
      byPoint[order[i]] += range == 0 ? 1 : (double) between / range;
    }
  }

  void unlink(int point) {
    next[previous[point]] = next[point];
    previous[next[point]] = previous[point];
  }

  /** The distance between a point's neighbours as a share of the range; 0 if there is no range. */
  double gap(int point, double atEnds) {
    if (range == 0) {
      return 0;
    }
    if (previous[point] == end || next[point] == end) {
      return atEnds;
    }
    return (double) (objective[next[point]] - objective[previous[point]]) / range;
  }
}
