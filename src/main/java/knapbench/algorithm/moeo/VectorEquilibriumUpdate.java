package knapbench.algorithm.moeo;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2I;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/**
 * The equilibrium update in three short loops: one long one would pass C2's inlining limits, and
 * its vectors would then be boxed.
 */
final class VectorEquilibriumUpdate extends EquilibriumUpdate {
  /**
   * Adding it rounds a small float to a whole number in the mantissa; JDK 17 has no vector cast.
   */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final float[] equilibria;
  private final float[] lambdas;
  private final float[] rates;
  private final OutOfLine.Kernel rating = (member, unused) -> findRates(member);
  private final OutOfLine.Kernel averaging = (first, second) -> average();
  private final OutOfLine.Kernel combining = this::combine;
  private int[] genes = {};
  private int[] pool = {};
  private int count;
  private float time;
  private float control;

  private VectorEquilibriumUpdate(int items, int largest) {
    super(items, largest);
    equilibria = new float[GeneLayout.stride(items)];
    lambdas = new float[GeneLayout.stride(items)];
    rates = new float[GeneLayout.stride(items)];
  }

  static EquilibriumUpdate of(int items, int largest) {
    return new VectorEquilibriumUpdate(items, largest);
  }

  @Override
  void move(int[] genes, int parent, int[] pool, int child, int count, float time, float control) {
    this.count = count;
    this.genes = genes;
    this.pool = pool;
    this.time = time;
    this.control = control;
    OutOfLine.run(rating, pool[0], 0);
    if (pool[0] != pool[1] || pool[1] != pool[2] || pool[2] != pool[3] || pool[3] != pool[4]) {
      OutOfLine.run(averaging, 0, 0);
    }
    OutOfLine.run(combining, parent, child);
  }

  private void average() {
    for (int j = 0; j < count; j += LANES) {
      IntVector sum =
          IntVector.fromArray(INTS, genes, pool[0] + j)
              .add(IntVector.fromArray(INTS, genes, pool[1] + j))
              .add(IntVector.fromArray(INTS, genes, pool[2] + j))
              .add(IntVector.fromArray(INTS, genes, pool[3] + j))
              .add(IntVector.fromArray(INTS, genes, pool[4] + j));
      ((FloatVector) sum.convert(I2F, 0)).div(POOL).intoArray(equilibria, j);
    }
  }

  /** Also takes one member as the equilibrium, which it is five times out of six. */
  private void findRates(int member) {
    for (int j = 0; j < count; j += LANES) {
      ShortVector shorts = LongVector.fromArray(LONGS, noise, j >> 2).reinterpretAsShorts();
      IntVector bits = ((IntVector) shorts.convert(S2I, 0)).and(0xffff);
      FloatVector lambda =
          ((FloatVector) bits.lanewise(LSHR, 1).add(1).convert(I2F, 0)).mul(LAMBDA_STEP);
      FloatVector z = lambda.mul(time);
      FloatVector h = z.mul(H5).add(H4).mul(z).add(H3).mul(z).add(H2).mul(z).add(H1).mul(z).add(H0);
      IntVector signed = h.mul(time).reinterpretAsInts().or(bits.lanewise(LSHL, 31));
      lambda.intoArray(lambdas, j);
      IntVector own = IntVector.fromArray(INTS, genes, member + j);
      ((FloatVector) own.convert(I2F, 0)).intoArray(equilibria, j);
      signed.reinterpretAsFloats().intoArray(rates, j);
    }
  }

  private void combine(int parent, int child) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = (FloatVector) IntVector.fromArray(INTS, genes, parent + j).convert(I2F, 0);
      FloatVector e = FloatVector.fromArray(FLOATS, equilibria, j);
      FloatVector lambda = FloatVector.fromArray(FLOATS, lambdas, j);
      FloatVector rate = FloatVector.fromArray(FLOATS, rates, j);
      FloatVector f = rate.mul(lambda);
      FloatVector generated = e.sub(lambda.mul(x)).mul(control).mul(rate).mul(one.sub(f));
      FloatVector raised = e.add(x.sub(e).mul(f)).add(generated).add(0.5f);
      FloatVector nearest = raised.add(ROUNDER);
      // The sign of what is left over says whether "nearest" was above the floor.
      IntVector above = raised.sub(nearest.sub(ROUNDER)).reinterpretAsInts().lanewise(LSHR, 31);
      IntVector floor = nearest.reinterpretAsInts().sub(ROUNDER_BITS).sub(above);
      floor.max(0).min(largest).intoArray(genes, child + j);
    }
  }
}
