package knapbench.algorithm.operator;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.S2I;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;

/** MODE's step, a vector of genes at a time. */
final class VectorDifferentialStep extends DifferentialStep {
  /** Times this and shifted by 16 is divided by 10, for all tenths up to 2,550. */
  private static final int TENTH = 6554;

  private VectorDifferentialStep(int items, int largest) {
    super(items, largest);
  }

  static DifferentialStep of(int items, int largest) {
    return new VectorDifferentialStep(items, largest);
  }

  @Override
  public void apply(int[] genes, int parent, int best, int[] donors, long[] noise, int child) {
    for (int j = 0; j < items; j += LANES) {
      IntVector x = IntVector.fromArray(INTS, genes, parent + j);
      IntVector difference =
          IntVector.fromArray(INTS, genes, donors[0] + j)
              .sub(IntVector.fromArray(INTS, genes, donors[1] + j))
              .add(IntVector.fromArray(INTS, genes, donors[2] + j))
              .sub(IntVector.fromArray(INTS, genes, donors[3] + j));
      IntVector step =
          IntVector.fromArray(INTS, genes, best + j)
              .sub(x)
              .mul(GREEDINESS)
              .add(difference.mul(SCALE));
      ShortVector shorts = LongVector.fromArray(LONGS, noise, j >> 2).reinterpretAsShorts();
      IntVector bits = ((IntVector) shorts.convert(S2I, 0)).and(0xffff);
      // All ones where the noise is below the rate.
      IntVector chosen = bits.sub(RATE).lanewise(ASHR, 31);
      IntVector tenths = x.mul(10).add(step.and(chosen)).add(5).max(0).min(10 * largest);
      tenths.mul(TENTH).lanewise(ASHR, 16).intoArray(genes, child + j);
    }
  }
}
