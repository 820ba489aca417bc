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
        IntVector weight = IntVector.fromArray(INTS, weights, item);
        fields = fields.add(weight.blend(0, gene.eq(0)).lanewise(LSHL, gene.sub(1).mul(fieldBits)));
        worth = worth.add(IntVector.fromArray(INTS, values, item).blend(0, gene.eq(0)));
      }
      value = worth.reduceLanes(ADD);
      int word = fields.reduceLanes(ADD);
      for (int gene = 1; gene <= knapsacks; gene++) {
        loads[gene] = word & ((1 << fieldBits) - 1);
        word >>>= fieldBits;
      }
    }
  }

  /** One accumulator a knapsack, five to a pass over the row. */
  private static final class FiveAtATime extends VectorEvaluator {
    FiveAtATime(Instance instance) {
      super(instance);
    }

    @Override
    void add(int[] genes, int offset) {
      for (int first = 1; first <= knapsacks; first += 5) {
        pass(genes, offset, first);
      }
    }

    private void pass(int[] genes, int offset, int first) {
      IntVector zero = IntVector.zero(INTS);
      IntVector worth = zero;
      IntVector a = zero;
      IntVector b = zero;
      IntVector c = zero;
      IntVector d = zero;
      IntVector e = zero;
      for (int item = 0; item < stride; item += LANES) {
        IntVector gene = IntVector.fromArray(INTS, genes, offset + item);
        IntVector weight = IntVector.fromArray(INTS, weights, item);
        worth = worth.add(IntVector.fromArray(INTS, values, item).blend(zero, gene.eq(zero)));
        a = a.add(zero.blend(weight, gene.eq(first)));
        b = b.add(zero.blend(weight, gene.eq(first + 1)));
        c = c.add(zero.blend(weight, gene.eq(first + 2)));
        d = d.add(zero.blend(weight, gene.eq(first + 3)));
        e = e.add(zero.blend(weight, gene.eq(first + 4)));
      }
      value = worth.reduceLanes(ADD);
      loads[first] = a.reduceLanes(ADD);
      loads[first + 1] = b.reduceLanes(ADD);
      loads[first + 2] = c.reduceLanes(ADD);
      loads[first + 3] = d.reduceLanes(ADD);
      loads[first + 4] = e.reduceLanes(ADD);
    }
  }
}
