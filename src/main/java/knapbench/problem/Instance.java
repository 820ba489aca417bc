package knapbench.problem;

import java.util.Arrays;
import java.util.Locale;
import knapbench.BadInputException;

/**
 * A multiple knapsack instance: items with a weight and a value, and knapsacks with a capacity.
 *
 * <p>A packing has one gene an item: 0 for "not packed", or a knapsack's number from 1. The aim is
 * little total weight and much total value with no knapsack overfull. Immutable.
 */
public final class Instance {
  /** The most items an instance may have. */
  public static final int MAX_ITEMS = 100_000;

  /** The most knapsacks an instance may have. */
  public static final int MAX_KNAPSACKS = 255;

  /** The largest sum of all weights, values or capacities: 2^53, which JSON readers keep exact. */
  public static final long MAX_TOTAL = 1L << 53;

  private final String name;
  private final long[] weights;
  private final long[] values;
  private final long[] capacities;

  private Instance(String name, long[] weights, long[] values, long[] capacities) {
    this.name = name;
    this.weights = weights;
    this.values = values;
    this.capacities = capacities;
  }

  /**
   * Creates an instance from copies of the arrays.
   *
   * @throws BadInputException if a number is negative or a limit is passed
   */
  public static Instance of(String name, long[] weights, long[] values, long[] capacities) {
    checkSize(name, weights.length, capacities.length);
    if (weights.length != values.length) {
      throw new BadInputException(
          name + ": " + weights.length + " weights but " + values.length + " values");
    }
    return new Instance(
        name,
        checked(name, "weight", weights),
        checked(name, "value", values),
        checked(name, "capacity", capacities));
  }

  /**
   * One of the paper's instances, {@code Q1} to {@code Q9}, or a generated one such as {@code
   * uncorrelated-100x5} (items x knapsacks; also {@code weak-} and {@code strong-}).
   *
   * @throws BadInputException for any other name
   */
  public static Instance named(String name) {
    return Catalogue.find(name).orElseThrow(() -> Catalogue.unknown(name));
  }

  static void checkSize(String name, long items, long knapsacks) {
    if (items < 1 || items > MAX_ITEMS || knapsacks < 1 || knapsacks > MAX_KNAPSACKS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has %,d items and %,d knapsacks; allowed are 1 to %,d items and 1 to %d knapsacks",
              name,
              items,
              knapsacks,
              MAX_ITEMS,
              MAX_KNAPSACKS));
    }
  }

  private static long[] checked(String name, String what, long[] numbers) {
    long[] copy = numbers.clone();
    long total = 0;
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] < 0) {
        throw new BadInputException(
            name + ": " + what + " " + (i + 1) + " is " + copy[i] + "; it must be 0 or more");
      }
      if (copy[i] > MAX_TOTAL - total) {
        throw new BadInputException(name + ": the total " + what + " passes the limit of 2^53");
      }
      total += copy[i];
    }
    return copy;
  }

  /** The name, for display. */
  public String name() {
    return name;
  }

  /** The number of items. */
  public int items() {
    return weights.length;
  }

  /** The number of knapsacks, which is also the largest gene. */
  public int knapsacks() {
    return capacities.length;
  }

  /** The weight of an item, counted from 0. */
  public long weight(int item) {
    return weights[item];
  }

  /** The value of an item, counted from 0. */
  public long value(int item) {
    return values[item];
  }

  /** A copy of all weights. */
  public long[] weights() {
    return weights.clone();
  }

  /** A copy of all values. */
  public long[] values() {
    return values.clone();
  }

  /** A copy of all capacities; gene g packs into the knapsack at index g - 1. */
  public long[] capacities() {
    return capacities.clone();
  }

  /** The sum of all weights. */
  public long totalWeight() {
    return Arrays.stream(weights).sum();
  }

  /** The sum of all values. */
  public long totalValue() {
    return Arrays.stream(values).sum();
  }

  /** The sum of all capacities. */
  public long totalCapacity() {
    return Arrays.stream(capacities).sum();
  }

  @Override
  public String toString() {
    return name;
  }
}
