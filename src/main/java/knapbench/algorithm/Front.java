package knapbench.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run: feasible packings of which none dominates another. Immutable, and equal to
 * the result of any run with the same instance, settings and seed.
 *
 * @param evaluations the evaluations made
 * @param points the distinct objective vectors by rising weight; none if nothing was feasible
 * @param droppedPackings how often a full archive let go of a packing but kept its point
 * @param droppedPoints how often a full archive had to let go of a whole point
 */
public record Front(
    long evaluations, List<Point> points, long droppedPackings, long droppedPoints) {

  /** Copies the list. */
  public Front {
    points = List.copyOf(points);
  }

  /** One weight and value, with the distinct packings found there. */
  public static final class Point {
    private final long weight;
    private final long value;
    private final int count;
    private final IntFunction<int[]> packings;

    Point(long weight, long value, int count, IntFunction<int[]> packings) {
      this.weight = weight;
      this.value = value;
      this.count = count;
      this.packings = packings;
    }

    /** The total weight. */
    public long weight() {
      return weight;
    }

    /** The total value. */
    public long value() {
      return value;
    }

    /** The number of distinct packings, at least 1. */
    public int count() {
      return count;
    }

    /** A new array with one packing's genes: for each item 0, or its knapsack's number from 1. */
    public int[] packing(int index) {
      return packings.apply(Objects.checkIndex(index, count));
    }

    /** Whether the other has the same weight and value, and the same packings in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Point point
          && weight == point.weight
          && value == point.value
          && count == point.count
          && IntStream.range(0, count).allMatch(i -> Arrays.equals(packing(i), point.packing(i)));
    }

    @Override
    public int hashCode() {
      return Objects.hash(weight, value, count);
    }

    @Override
    public String toString() {
      return "weight " + weight + ", value " + value + ", packings " + count;
    }
  }
}
