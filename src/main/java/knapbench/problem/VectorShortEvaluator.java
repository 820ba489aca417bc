package knapbench.problem;

import static jdk.incubator.vector.VectorOperators.ADD;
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
 * Evaluation of long rows with up to five knapsacks in 16-bit lanes: the even genes of a vector of
 * words, and then the odd ones.
 *
 * <p>Each lane sums S(k) = weight x min(gene, k). Its load of knapsack k is then 2 S(k) - S(k - 1)
 * - S(k + 1), even if the sums overflow. The row is cut into spans within which no lane's load
 * does.
 */
final class VectorShortEvaluator extends Evaluator {
  private static final int MOST_KNAPSACKS = 5;
  private static final int SHORT_LANES = 2 * LANES;

  /** Fewer vectors do not repay the adding up of the lanes. */
  private static final int FEWEST_VECTORS = 4;

  private static final int HALF = 0xffff;

  /** Those of the even items, and then those of the odd ones. */
  private final short[] weights;

  private final short[] values;
  private final int span;

  /** S(0) to S(6), a vector each. */
  private final short[] sums = new short[(MOST_KNAPSACKS + 2) * SHORT_LANES];

  private final short[] worths = new short[SHORT_LANES];
  private final OutOfLine.Kernel summing = this::sum;
  private final OutOfLine.Kernel reducing = (first, second) -> reduce();
  private int[] genes = {};
  private int offset;

  private VectorShortEvaluator(Instance instance) {
    super(instance);
    weights = evenThenOdd(instance.weights());
    values = evenThenOdd(instance.values());
    span = vectors(instance) * LANES;
  }

  static boolean suits(Instance instance) {
    return instance.knapsacks() <= MOST_KNAPSACKS
        && Math.min(vectors(instance), GeneLayout.words(instance.items()) / LANES)
            >= FEWEST_VECTORS;
  }

  static Evaluator of(Instance instance) {
    return new VectorShortEvaluator(instance);
  }

  /** The weights, or values, of so many vectors always add up within a lane. */
  private static int vectors(Instance instance) {
    long largest =
        LongStream.concat(Arrays.stream(instance.weights()), Arrays.stream(instance.values()))
            .reduce(1, Math::max);
    return (int) (HALF / (2 * largest));
  }

  private static short[] evenThenOdd(long[] numbers) {
    short[] lanes = new short[GeneLayout.GENES_PER_WORD * GeneLayout.stride(numbers.length)];
    for (int item = 0; item < numbers.length; item++) {
      lanes[item % 2 * lanes.length / 2 + item / 2] = (short) numbers[item];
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
    int odd = weights.length / 2;
    for (int word = from; word < to; word += LANES) {
      ShortVector both = IntVector.fromArray(INTS, genes, offset + word).reinterpretAsShorts();
      for (int half = 0; half < 2; half++) {
        ShortVector gene = both.and((short) 0xff);
        ShortVector weight = ShortVector.fromArray(SHORTS, weights, half * odd + 2 * word);
        ShortVector packed = gene.min((short) 1);
        worth = worth.add(ShortVector.fromArray(SHORTS, values, half * odd + 2 * word).mul(packed));
        a = a.add(weight.mul(packed));
        b = b.add(weight.mul(gene.min((short) 2)));
        c = c.add(weight.mul(gene.min((short) 3)));
        d = d.add(weight.mul(gene.min((short) 4)));
        e = e.add(weight.mul(gene));
        both = both.lanewise(LSHR, Byte.SIZE);
      }
    }
    a.intoArray(sums, SHORT_LANES);
    b.intoArray(sums, 2 * SHORT_LANES);
    c.intoArray(sums, 3 * SHORT_LANES);
    d.intoArray(sums, 4 * SHORT_LANES);
    e.intoArray(sums, 5 * SHORT_LANES);
    e.intoArray(sums, 6 * SHORT_LANES);
    worth.intoArray(worths, 0);
  }

  private void reduce() {
    for (int gene = 1; gene <= knapsacks; gene++) {
      ShortVector own = ShortVector.fromArray(SHORTS, sums, gene * SHORT_LANES);
      IntVector halves =
          own.add(own)
              .sub(ShortVector.fromArray(SHORTS, sums, (gene - 1) * SHORT_LANES))
              .sub(ShortVector.fromArray(SHORTS, sums, (gene + 1) * SHORT_LANES))
              .reinterpretAsInts();
      loads[gene] += halves.and(HALF).add(halves.lanewise(LSHR, Short.SIZE)).reduceLanes(ADD);
    }
    IntVector halves = ShortVector.fromArray(SHORTS, worths, 0).reinterpretAsInts();
    value += halves.and(HALF).add(halves.lanewise(LSHR, Short.SIZE)).reduceLanes(ADD);
  }
}
