package knapbench.problem;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2I;
import static knapbench.compute.GeneLayout.GENES_PER_WORD;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.GeneLayout;

/** Evaluation in 32-bit lanes across the items of one packing. */
abstract class VectorEvaluator extends Evaluator {
  /** Beyond this, a pass for every five knapsacks costs more than the scalar scatter. */
  private static final int MOST_KNAPSACKS = 40;

  private static final int HALF = 0xffff;

  final int[] weights;
  final int[] values;

  private VectorEvaluator(Instance instance) {
    super(instance);
    weights = narrow(instance.weights());
    values = narrow(instance.values());
  }

  static Evaluator of(Instance instance) {
    if (VectorShortEvaluator.suits(instance)) {
      return VectorShortEvaluator.of(instance);
    }
    if (Math.max(instance.totalWeight(), instance.totalValue()) > Integer.MAX_VALUE
        || instance.knapsacks() > MOST_KNAPSACKS) {
      return new Evaluator(instance);
    }
    return instance.knapsacks() <= 5
            && fitsHalfLanes(instance.weights())
            && fitsHalfLanes(instance.values())
        ? new Paired(instance)
        : new FiveAtATime(instance);
  }

  private static boolean fitsHalfLanes(long[] numbers) {
    long[] lanes = new long[LANES];
    for (int item = 0; item < numbers.length; item++) {
      lanes[item % LANES] += numbers[item];
    }
    return Arrays.stream(lanes).allMatch(sum -> sum <= HALF);
  }

  private static int[] narrow(long[] numbers) {
    int[] narrow = Arrays.stream(numbers).mapToInt(Math::toIntExact).toArray();
    return Arrays.copyOf(narrow, GeneLayout.padded(numbers.length));
  }

  /**
   * Up to five knapsacks, two 16-bit sums to a lane: loads 1 and 2, loads 3 and 4, weight and
   * value. The fifth load is what is left of the weight.
   */
  private static final class Paired extends VectorEvaluator {
    /** Shifted left by a gene and right by k, bit 0 says "gene is k" and bit 16 "gene is k + 1". */
    private static final int MARKS = 0x8001;

    private static final int BOTH = 0x10001;

    private final int[] weightsAndValues;
    private final boolean totalsFitHalves;

    /** Not a constant, or C2 wraps the short loop in pre- and post-loops that cost more than it. */
    private final int step;

    Paired(Instance instance) {
      super(instance);
      weightsAndValues = new int[weights.length];
      // The weight in the low half, the value in the high.
      Arrays.setAll(weightsAndValues, item -> weights[item] | values[item] << 16);
      totalsFitHalves = Math.max(instance.totalWeight(), instance.totalValue()) <= HALF;
      step = LANES;
    }

    /** Over 325 bytes on purpose: C2 then never inlines it, which on JDK 17 can box its vectors. */
    @Override
    void total(int[] genes, int offset, int extent) {
      IntVector marks = IntVector.broadcast(INTS, MARKS);
      IntVector first = IntVector.zero(INTS);
      IntVector second = first;
      IntVector all = first;
      for (int item = 0; item < GENES_PER_WORD * extent; item += step) {
        IntVector gene =
            (IntVector)
                ((ShortVector)
                        IntVector.fromArray(INTS, genes, offset + (item >> 2))
                            .reinterpretAsBytes()
                            .convertShape(B2S, SHORTS, 0))
                    .convertShape(S2I, INTS, 0);
        IntVector own = IntVector.fromArray(INTS, weightsAndValues, item);
        IntVector weight = own.and(HALF);
        IntVector marked = marks.lanewise(LSHL, gene);
        first = first.add(marked.lanewise(LSHR, 1).and(BOTH).mul(weight));
        second = second.add(marked.lanewise(LSHR, 3).and(BOTH).mul(weight));
        all = all.add(own.mul(gene.min(1)));
      }
      int firstSum = first.reduceLanes(ADD);
      int secondSum = second.reduceLanes(ADD);
      int allSum = all.reduceLanes(ADD);
      // A sum holds two totals, one in each half. If they may overflow, the high one is summed
      // apart.
      int two = totalsFitHalves ? firstSum >>> 16 : first.lanewise(LSHR, 16).reduceLanes(ADD);
      int four = totalsFitHalves ? secondSum >>> 16 : second.lanewise(LSHR, 16).reduceLanes(ADD);
      int worth = totalsFitHalves ? allSum >>> 16 : all.lanewise(LSHR, 16).reduceLanes(ADD);
      int one = firstSum - (two << 16);
      int three = secondSum - (four << 16);
      weight = (long) (allSum - (worth << 16));
      value = worth;
      loads[1] = one;
      loads[2] = two;
      loads[3] = three;
      loads[4] = four;
      loads[5] = weight - one - two - three - four;
      violation = excess(1) + excess(2) + excess(3) + excess(4) + excess(5);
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
    void add(int[] genes, int offset, int extent) {
      for (int first = 1; first <= knapsacks; first += 5) {
        pass(genes, offset, extent, first);
      }
      sums[knapsacks + 1] = sums[knapsacks];
      for (int gene = 1; gene <= knapsacks; gene++) {
        loads[gene] = (long) (2 * sums[gene] - sums[gene - 1] - sums[gene + 1]);
      }
    }

    private void pass(int[] genes, int offset, int extent, int first) {
      IntVector worth = IntVector.zero(INTS);
      IntVector a = worth;
      IntVector b = worth;
      IntVector c = worth;
      IntVector d = worth;
      IntVector e = worth;
      for (int item = 0; item < GENES_PER_WORD * extent; item += LANES) {
        IntVector gene =
            (IntVector)
                ((ShortVector)
                        IntVector.fromArray(INTS, genes, offset + (item >> 2))
                            .reinterpretAsBytes()
                            .convertShape(B2S, SHORTS, 0))
                    .convertShape(S2I, INTS, 0);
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
