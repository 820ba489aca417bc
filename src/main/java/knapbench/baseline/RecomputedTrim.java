package knapbench.baseline;

import knapbench.pareto.Crowding;

/**
 * Trims a front by measuring it again from scratch after each removal. It uses the tuned measure
 * itself and keeps the front sorted, so the only difference from {@link Crowding#trim} is the
 * recomputation.
 */
public final class RecomputedTrim {
  private RecomputedTrim() {}

  /** Leaves the survivors of {@code members[0, count)} in {@code members[0, keep)}, in order. */
  public static void trim(Crowding crowding, int[] members, int count, int keep) {
    for (int size = count; size > keep; size--) {
      crowding.load(members, 0, size);
      int worst = 0;
      double least = crowding.value(members[0]);
      for (int i = 1; i < size; i++) {
        double value = crowding.value(members[i]);
        if (value < least || (value == least && members[i] < members[worst])) {
          worst = i;
          least = value;
        }
      }
      System.arraycopy(members, worst + 1, members, worst, size - worst - 1);
    }
  }
}
