package knapbench.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import knapbench.compute.GeneLayout;

/**
 * Internal: an instance with its items from the best value per weight to the worst, heavier first
 * among equals. Searches work in this order, which makes greedy packing and repair sequential
 * scans. Items that have no value or fit nowhere come last.
 */
public final class ItemOrder {
  private final Instance sorted;
  private final int[] original;
  private final int useful;

  public ItemOrder(Instance instance) {
    long largest = Arrays.stream(instance.capacities()).max().orElseThrow();
    int[] helpful =
        IntStream.range(0, instance.items())
            .filter(item -> isUseful(instance, item, largest))
            .boxed()
            .sorted(byValuePerWeight(instance).thenComparingLong(instance::weight).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    IntStream rest =
        IntStream.range(0, instance.items()).filter(item -> !isUseful(instance, item, largest));
    useful = helpful.length;
    original = IntStream.concat(Arrays.stream(helpful), rest).toArray();
    sorted =
        Instance.of(
            instance.name(),
            Arrays.stream(original).mapToLong(instance::weight).toArray(),
            Arrays.stream(original).mapToLong(instance::value).toArray(),
            instance.capacities());
  }

  /** The instance in this order. */
  public Instance sorted() {
    return sorted;
  }

  /** How many leading items have a value and fit in some knapsack. */
  public int useful() {
    return useful;
  }

  /** For each useful item, the least weight from it on; then one more place that no room holds. */
  public long[] lightestFrom() {
    long[] lightest = new long[useful + 1];
    lightest[useful] = Long.MAX_VALUE;
    for (int item = useful - 1; item >= 0; item--) {
      lightest[item] = Math.min(sorted.weight(item), lightest[item + 1]);
    }
    return lightest;
  }

  /** A packing of the sorted instance as a packing of the original one. */
  public int[] restore(int[] genes) {
    int[] restored = new int[original.length];
    for (int item = 0; item < original.length; item++) {
      restored[original[item]] = genes[item];
    }
    return restored;
  }

  /** The same from a row of words, into the caller's array. */
  public void restore(int[] row, int[] restored) {
    for (int item = 0; item < original.length; item++) {
      restored[original[item]] = GeneLayout.get(row, 0, item);
    }
  }

  /** A packing of the original instance as a packing of the sorted one. */
  public int[] sort(int[] genes) {
    return Arrays.stream(original).map(item -> genes[item]).toArray();
  }

  /** The same, into a row of words. */
  public void sort(int[] genes, int[] row) {
    for (int item = 0; item < original.length; item++) {
      GeneLayout.set(row, 0, item, genes[original[item]]);
    }
  }

  private static boolean isUseful(Instance instance, int item, long largestCapacity) {
    return instance.value(item) > 0 && instance.weight(item) <= largestCapacity;
  }

  private static Comparator<Integer> byValuePerWeight(Instance instance) {
    return (a, b) -> compareValuePerWeight(instance, a, b);
  }

  /** Compares two items exactly, by 128-bit cross products. Weightless items are the best. */
  public static int compareValuePerWeight(Instance instance, int a, int b) {
    long weightA = instance.weight(a);
    long weightB = instance.weight(b);
    if (weightA == 0 || weightB == 0) {
      return Long.compare(weightB, weightA);
    }
    long valueA = instance.value(a);
    long valueB = instance.value(b);
    int high = Long.compare(Math.multiplyHigh(valueA, weightB), Math.multiplyHigh(valueB, weightA));
    return high != 0 ? high : Long.compareUnsigned(valueA * weightB, valueB * weightA);
  }
}
