package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2I;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;
import knapbench.pareto.distance.GeneMatrix;

/**
 * Gene gaps with one gene in each lane. The values that a gene takes are a bit set, so a point's
 * neighbours in sorted order are the nearest set bits; its own bit is set if an earlier (or later)
 * point shares its value. A float's exponent gives a bit's position.
 */
final class VectorDecisionGaps extends DecisionGaps {
  private static final int LARGEST_GENE = 16;

  /** The least common multiple of 1 to 16, a divisor of {@link FixedPointGaps#ONE}. */
  private static final int NARROW_ONE = 720_720;

  /** Genes whose gaps, at most 2 each, add up within an int. */
  private static final int GENES_PER_SUM = 1024;

  private static final int MANTISSA_BITS = 23;
  private static final int EXPONENT_BIAS = 127;

  /** By place, a vector each: its genes, the values that later points have, and partial sums. */
  private final int[] widened;

  private final int[] later;

  private final int[] partial;
  private final int[] all = new int[LANES];
  private final int[] steps = new int[LANES];
  private final OutOfLine.Kernel collecting = this::collectValues;
  private final OutOfLine.Kernel adding = (size, unused) -> addVector(size);
  private final OutOfLine.Kernel widening = (size, unused) -> widen(size);
  private int rangedLanes;

  private VectorDecisionGaps(GeneMatrix genes) {
    super(genes);
    later = new int[genes.capacity() * LANES];
    widened = new int[later.length];
    partial = new int[later.length];
  }

  static DecisionGaps of(GeneMatrix genes) {
    if (genes.largest <= VectorByteGaps.LARGEST_GENE && genes.length > 2 * LANES) {
      return new VectorByteGaps(genes);
    }
    return genes.largest <= LARGEST_GENE ? new VectorDecisionGaps(genes) : new DecisionGaps(genes);
  }

  @Override
  int addGaps(int size) {
    int ranged = 0;
    int length = GeneLayout.GENES_PER_WORD * extent;
    for (int first = 0; first < length; first += GENES_PER_SUM) {
      Arrays.fill(partial, 0, size * LANES, 0);
      int end = Math.min(length, first + GENES_PER_SUM);
      for (int gene = first; gene < end; gene += LANES) {
        OutOfLine.run(collecting, gene, size);
        ranged += rangedLanes;
        if (rangedLanes > 0) {
          OutOfLine.run(adding, size, 0);
        }
      }
      OutOfLine.run(widening, size, 0);
    }
    return ranged;
  }

  private void collectValues(int gene, int size) {
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector seen = IntVector.zero(INTS);
    for (int place = size - 1; place >= 0; place--) {
      seen.intoArray(later, place * LANES);
      IntVector words = IntVector.fromArray(INTS, genes.data, offsets[place] + (gene >> 2));
      IntVector own =
          (IntVector)
              ((ShortVector) words.reinterpretAsBytes().convertShape(B2S, SHORTS, 0))
                  .convertShape(S2I, INTS, 0);
      own.intoArray(widened, place * LANES);
      seen = seen.or(one.lanewise(LSHL, own));
    }
    seen.intoArray(all, 0);
    rangedLanes = findSteps();
  }

  /** Stores NARROW_ONE / range for each lane, and returns the lanes that have a range. */
  private int findSteps() {
    IntVector values = IntVector.fromArray(INTS, all, 0);
    IntVector highest = values.convert(I2F, 0).reinterpretAsInts().lanewise(LSHR, MANTISSA_BITS);
    IntVector lowest =
        values.and(values.neg()).convert(I2F, 0).reinterpretAsInts().lanewise(LSHR, MANTISSA_BITS);
    IntVector range = highest.sub(lowest);
    FloatVector step = FloatVector.broadcast(FLOATS, NARROW_ONE).div(range.max(1).convert(I2F, 0));
    // The quotient is whole, so adding 2^23 leaves it in the mantissa.
    step.add(0x1p23f).reinterpretAsInts().and((1 << MANTISSA_BITS) - 1).intoArray(steps, 0);
    return range.min(1).reduceLanes(ADD);
  }

  private void addVector(int size) {
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector values = IntVector.fromArray(INTS, all, 0);
    IntVector step = IntVector.fromArray(INTS, steps, 0);
    IntVector earlier = IntVector.zero(INTS);
    for (int place = 0, at = 0; place < size; place++, at += LANES) {
      IntVector value = IntVector.fromArray(INTS, widened, at);
      IntVector bit = one.lanewise(LSHL, value);
      IntVector smaller = values.and(bit.sub(one));
      IntVector below = smaller.or(earlier.and(bit));
      IntVector above =
          values.sub(smaller).sub(bit).or(IntVector.fromArray(INTS, later, at).and(bit));
      // As a float, a set's exponent is its highest bit; x & -x keeps only the lowest.
      IntVector previous = below.convert(I2F, 0).reinterpretAsInts().lanewise(LSHR, MANTISSA_BITS);
      IntVector next =
          above.and(above.neg()).convert(I2F, 0).reinterpretAsInts().lanewise(LSHR, MANTISSA_BITS);
      // An empty set has the exponent 0, so its step comes out negative or above any gene.
      IntVector own = value.add(EXPONENT_BIAS);
      IntVector up = next.sub(own);
      IntVector down = own.sub(previous);
      // At an end, the one real neighbour is mirrored, which doubles the gap.
      IntVector noneAbove = up.lanewise(ASHR, 31);
      IntVector noneBelow = below.sub(one).lanewise(ASHR, 31);
      IntVector both = up.max(0).add(down.sub(down.and(noneBelow)));
      IntVector gap = both.add(both.and(noneAbove.or(noneBelow)));
      IntVector.fromArray(INTS, partial, at).add(gap.mul(step)).intoArray(partial, at);
      earlier = earlier.or(bit);
    }
  }

  private void widen(int size) {
    for (int place = 0; place < size; place++) {
      int sum = IntVector.fromArray(INTS, partial, place * LANES).reduceLanes(ADD);
      sums[place] += sum * (FixedPointGaps.ONE / NARROW_ONE);
    }
  }
}
