package knapbench.problem;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import java.util.Arrays;
import java.util.stream.LongStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/**
 * Evaluation of long rows with up to five knapsacks in 16-bit lanes, two vectors of genes at a
 * time.
 *
 * <p>Each lane sums S(k) = weight x min(gene, k). Its load of knapsack k is then 2 S(k) - S(k - 1)
 * - S(k + 1), even if the sums overflow. The row is cut into spans within which no lane's load
 * does.
 */
final class VectorShortEvaluator extends Evaluator {
  private static final int MOST_KNAPSACKS = 5;
  private static final int STEP = 2 * LANES;

  /** Fewer steps do not repay the adding up of the lanes. */
  private static final int FEWEST_STEPS = 12;

  private static final int HALF = 0xffff;

  /** Within a step, item i is in lane 2 i, and item {@code LANES + i} in lane 2 i + 1. */
  private final short[] weights;

  private final short[] values;
  private final int span;

  /** S(0) to S(6), a vector each. */
  private final short[] sums = new short[(MOST_KNAPSACKS + 2) * STEP];

  private final short[] worths = new short[STEP];
  private final OutOfLine.Kernel summing = this::sum;
  private final OutOfLine.Kernel reducing = (first, second) -> reduce();
  private int[] genes = {};
  private int offset;

  private VectorShortEvaluator(Instance instance) {
    super(instance);
    weights = interleave(instance.weights());
    values = interleave(instance.values());
    span = steps(instance) * STEP;
  }

  static boolean suits(Instance instance) {
    return instance.knapsacks() <= MOST_KNAPSACKS
        && Math.min(steps(instance), instance.items() / STEP) >= FEWEST_STEPS;
  }

  static Evaluator of(Instance instance) {
    return new VectorShortEvaluator(instance);
  }

  /** So many weights, or values, always add up within a lane. */
  private static int steps(Instance instance) {
    long largest =
        LongStream.concat(Arrays.stream(instance.weights()), Arrays.stream(instance.values()))
            .reduce(1, Math::max);
    return (int) (HALF / largest);
  }

  private static short[] interleave(long[] numbers) {
    short[] lanes = new short[GeneLayout.roundUp(GeneLayout.stride(numbers.length), STEP)];
    for (int item = 0; item < numbers.length; item++) {
      lanes[item - item % STEP + 2 * (item % LANES) + item / LANES % 2] = (short) numbers[item];
    }
    return lanes;
  }

  @Override
  void add(int[] genes, int offset, int extent) {
    this.genes = genes;
    this.offset = offset;
    Arrays.fill(loads, 0, MOST_KNAPSACKS + 1, 0);
    value = 0;
    for (int from = 0; from < extent; from += span) {
      OutOfLine.run(summing, from, Math.min(extent, from + span));
      OutOfLine.run(reducing, 0, 0);
    }
  }

  private void sum(int from, int to) {
    ShortVector worth = ShortVector.zero(SHORTS);
    ShortVector a = worth;
    ShortVector b = worth;
    ShortVector c = worth;
    ShortVector d = worth;
    ShortVector e = worth;
    for (int item = from; item < to; item += STEP) {
      // Past the end of the row it reads the last vector again, whose weights there are 0.
      int second = Math.min(item + LANES, stride - LANES);
      ShortVector gene =
          IntVector.fromArray(INTS, genes, offset + second)
              .lanewise(LSHL, Short.SIZE)
              .or(IntVector.fromArray(INTS, genes, offset + item))
              .reinterpretAsShorts();
      ShortVector weight = ShortVector.fromArray(SHORTS, weights, item);
      ShortVector packed = gene.min((short) 1);
      worth = worth.add(ShortVector.fromArray(SHORTS, values, item).mul(packed));
      a = a.add(weight.mul(packed));
      b = b.add(weight.mul(gene.min((short) 2)));
      c = c.add(weight.mul(gene.min((short) 3)));
      d = d.add(weight.mul(gene.min((short) 4)));
      e = e.add(weight.mul(gene));
    }
    a.intoArray(sums, STEP);
    b.intoArray(sums, 2 * STEP);
    c.intoArray(sums, 3 * STEP);
    d.intoArray(sums, 4 * STEP);
    e.intoArray(sums, 5 * STEP);
    e.intoArray(sums, 6 * STEP);
    worth.intoArray(worths, 0);
  }

  private void reduce() {
    for (int gene = 1; gene <= knapsacks; gene++) {
      ShortVector own = ShortVector.fromArray(SHORTS, sums, gene * STEP);
      IntVector halves =
          own.add(own)
              .sub(ShortVector.fromArray(SHORTS, sums, (gene - 1) * STEP))
              .sub(ShortVector.fromArray(SHORTS, sums, (gene + 1) * STEP))
              .reinterpretAsInts();
      loads[gene] += halves.and(HALF).add(halves.lanewise(LSHR, Short.SIZE)).reduceLanes(ADD);
    }
    IntVector halves = ShortVector.fromArray(SHORTS, worths, 0).reinterpretAsInts();
    value += halves.and(HALF).add(halves.lanewise(LSHR, Short.SIZE)).reduceLanes(ADD);
  }
}
