package knapbench.problem;

import static knapbench.compute.GeneLayout.GENES_PER_WORD;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;

/**
 * Internal: the weight, value and violation of packings laid out as {@link GeneLayout}, exact in 64
 * bits. Holds the totals of the last one. Allocates nothing after construction; one for each
 * thread.
 */
public class Evaluator {
  /** By gene: place 0 takes the unpacked items and means nothing. Padded for vector passes. */
  final long[] loads;

  final int knapsacks;
  final int items;
  long weight;
  long value;
  long violation;

  private final long[] weights;
  private final long[] values;
  private final long[] capacities;

  private long count;

  Evaluator(Instance instance) {
    knapsacks = instance.knapsacks();
    items = instance.items();
    weights = Arrays.copyOf(instance.weights(), GENES_PER_WORD * GeneLayout.words(items));
    values = Arrays.copyOf(instance.values(), weights.length);
    loads = new long[knapsacks + GeneLayout.BLOCK];
    capacities = new long[loads.length];
    System.arraycopy(instance.capacities(), 0, capacities, 1, knapsacks);
  }

  /** The vector path serves totals below 2^31 and up to 40 knapsacks; the rest is scalar. */
  public static Evaluator of(Instance instance, ComputePath path) {
    return path.usesVectors() ? VectorEvaluator.of(instance) : new Evaluator(instance);
  }

  /** Evaluates the row at an offset. */
  public final void evaluate(int[] genes, int offset) {
    evaluate(genes, offset, GeneLayout.words(items));
  }

  /** The same for a row that is 0 from its extent on. */
  public final void evaluate(int[] genes, int offset, int extent) {
    total(genes, offset, extent);
    count++;
  }

  /** Brings back the totals of a row that was evaluated earlier. It does not count again. */
  public final void recall(int[] genes, int offset, int extent) {
    total(genes, offset, extent);
  }

  /** Sets the loads, weight, value and violation. */
  void total(int[] genes, int offset, int extent) {
    add(genes, offset, extent);
    long packed = 0;
    long over = 0;
    for (int gene = 1; gene <= knapsacks; gene++) {
      packed += loads[gene];
      over += excess(gene);
    }
    weight = packed;
    violation = over;
  }

  final long excess(int gene) {
    long over = loads[gene] - capacities[gene];
    // max(over, 0), without a branch.
    return over & ~(over >> 63);
  }

  /** Evaluates the first {@code rows} rows into the three arrays. */
  public final void evaluate(
      int[] genes, int rows, long[] weightsOut, long[] valuesOut, long[] violationsOut) {
    for (int row = 0; row < rows; row++) {
      evaluate(genes, row * GeneLayout.stride(items));
      weightsOut[row] = weight;
      valuesOut[row] = value;
      violationsOut[row] = violation;
    }
  }

  /** Sets the loads and the value. */
  void add(int[] genes, int offset, int extent) {
    Arrays.fill(loads, 0, knapsacks + 1, 0);
    long total = 0;
    for (int word = 0; word < extent; word++) {
      int four = genes[offset + word];
      for (int i = 0; i < GENES_PER_WORD; i++) {
        int gene = four >>> (Byte.SIZE * i) & 0xff;
        loads[gene] += weights[GENES_PER_WORD * word + i];
        // The value if the item is packed, else 0.
        total += values[GENES_PER_WORD * word + i] & (-gene >> 31);
      }
    }
    value = total;
  }

  /** Takes the totals of the last packing after its repair. */
  final void repaired(long newWeight, long newValue) {
    weight = newWeight;
    value = newValue;
    violation = 0;
  }

  public final long weight() {
    return weight;
  }

  public final long value() {
    return value;
  }

  /** The weight beyond capacity, summed over the knapsacks. */
  public final long violation() {
    return violation;
  }

  /** Packings evaluated since construction. */
  public final long count() {
    return count;
  }
}
