package knapbench.exact;

import java.math.BigInteger;
import knapbench.problem.Instance;

/** Dantzig's bound: the best value if the capacities were pooled and one item could be cut. */
public final class FractionalBound {
  private FractionalBound() {}

  /** A value that no packing of at most this total weight exceeds. O(n log n). */
  public static long value(Instance instance, long maxWeight) {
    Candidates items = new Candidates(instance, maxWeight);
    long room = items.room;
    long value = 0;
    for (int rank = 0; rank < items.size(); rank++) {
      if (items.weight(rank) > room) {
        BigInteger product =
            BigInteger.valueOf(room).multiply(BigInteger.valueOf(items.value(rank)));
        return value + product.divide(BigInteger.valueOf(items.weight(rank))).longValueExact();
      }
      room -= items.weight(rank);
      value += items.value(rank);
    }
    return value;
  }
}
