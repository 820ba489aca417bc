package knapbench.problem;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import knapbench.compute.Rows;

/** Evaluation in 32-bit lanes across the items of one packing. */
abstract class VectorEvaluator extends Evaluator {
  /** Beyond this, a pass for every five knapsacks costs more than the scalar scatter. */
  private static final int MOST_KNAPSACKS = 40;

  final int[] weights;
  final int[] values;

  private VectorEvaluator(Instance instance) {
    super(instance);
    weights = narrow(instance.weights(), stride);
    values = narrow(instance.values(), stride);
  }

  static Evaluator of(Instance instance) {
    if (Math.max(instance.totalWeight(), instance.totalValue()) > Integer.MAX_VALUE
        || instance.knapsacks() > MOST_KNAPSACKS) {
      return new Evaluator(instance);
    }
    return instance.knapsacks() * Rows.bits(instance.totalWeight()) < Integer.SIZE
        ? new OneWord(instance)
        : new FiveAtATime(instance);
  }

  private static int[] narrow(long[] numbers, int stride) {
    return Arrays.copyOf(Arrays.stream(numbers).mapToInt(Math::toIntExact).toArray(), stride);
  }

  /** All loads fit side by side in one int, so a gene is just a shift. */
  private static final class OneWord extends VectorEvaluator {
    private final int fieldBits;

    OneWord(Instance instance) {
      super(instance);
      fieldBits = Rows.bits(instance.totalWeight());
    }

    @Override
    void add(int[] genes, int offset) {
      IntVector fields = IntVector.zero(INTS);
      IntVector worth = IntVector.zero(INTS);
      for (int item = 0; item < stride; item += LANES) {
        IntVector gene = IntVector.fromArray(INTS, genes, offset + item);
        IntVector packed = gene.min(1);
        IntVector weight = IntVector.fromArray(INTS, weights, item).mul(packed);
        fields = fields.add(weight.lanewise(LSHL, gene.sub(packed).mul(fieldBits)));
        worth = worth.add(IntVector.fromArray(INTS, values, item).mul(packed));
      }
      value = worth.reduceLanes(ADD);
      int word = fields.reduceLanes(ADD);
      for (int gene = 1; gene <= knapsacks; gene++) {
        loads[gene] = word & ((1 << fieldBits) - 1);
        word >>>= fieldBits;
      }
    }
  }

  /**
   * Sums S(k) of weight x min(gene, k), five to a pass over the row. The load of knapsack k is 2
   * S(k) - S(k - 1) - S(k + 1), even if the sums overflow. This needs no masks, which JDK 17
   * compiles poorly.
   */
  private static final class FiveAtATime extends VectorEvaluator {
    private final int[] sums;

    FiveAtATime(Instance instance) {
      super(instance);
      sums = new int[loads.length];
    }

    @Override
    void add(int[] genes, int offset) {
      for (int first = 1; first <= knapsacks; first += 5) {
        pass(genes, offset, first);
      }
      sums[knapsacks + 1] = sums[knapsacks];
      for (int gene = 1; gene <= knapsacks; gene++) {
        loads[gene] = (long) (2 * sums[gene] - sums[gene - 1] - sums[gene + 1]);
      }
    }

    private void pass(int[] genes, int offset, int first) {
      IntVector worth = IntVector.zero(INTS);
      IntVector a = worth;
      IntVector b = worth;
      IntVector c = worth;
      IntVector d = worth;
      IntVector e = worth;
      for (int item = 0; item < stride; item += LANES) {
        IntVector gene = IntVector.fromArray(INTS, genes, offset + item);
        IntVector weight = IntVector.fromArray(INTS, weights, item);
        worth = worth.add(IntVector.fromArray(INTS, values, item).mul(gene.min(1)));
        a = a.add(weight.mul(gene.min(first)));
        b = b.add(weight.mul(gene.min(first + 1)));
        c = c.add(weight.mul(gene.min(first + 2)));
        d = d.add(weight.mul(gene.min(first + 3)));
        e = e.add(weight.mul(gene.min(first + 4)));
      }
      value = worth.reduceLanes(ADD);
      sums[first] = a.reduceLanes(ADD);
      sums[first + 1] = b.reduceLanes(ADD);
      sums[first + 2] = c.reduceLanes(ADD);
      sums[first + 3] = d.reduceLanes(ADD);
      sums[first + 4] = e.reduceLanes(ADD);
    }
  }
}
