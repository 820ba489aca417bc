package knapbench.algorithm.swarm;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import knapbench.compute.OutOfLine;

/** The velocity update with one gene in each lane. */
final class VectorVelocityUpdate extends VelocityUpdate {
  /** Adding it rounds a small float to the nearest whole number, in the mantissa. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final OutOfLine.Kernel accelerating = (velocity, unused) -> updatePosition(velocity);
  private final OutOfLine.Kernel stepping = this::step;
  private final OutOfLine.Kernel clamping = this::clampVectors;

  private VectorVelocityUpdate(int[] genes, int items, float speedLimit, float[] velocities) {
    super(genes, items, speedLimit, velocities);
  }

  static VelocityUpdate of(int[] genes, int items, float speedLimit, float[] velocities) {
    return new VectorVelocityUpdate(genes, items, speedLimit, velocities);
  }

  @Override
  void move(int velocity, int next) {
    OutOfLine.run(accelerating, velocity, 0);
    OutOfLine.run(stepping, velocity, next);
  }

  @Override
  void clamp(int row, int largest) {
    OutOfLine.run(clamping, row, largest);
  }

  private void updatePosition(int velocity) {
    for (int j = 0; j < items; j += LANES) {
      IntVector x = IntVector.fromArray(INTS, genes, position + j);
      IntVector bits = LongVector.fromArray(LONGS, noise, j >> 1).reinterpretAsInts();
      IntVector toBest = IntVector.fromArray(INTS, genes, best + j).sub(x).mul(bits.and(0xffff));
      IntVector toLeader =
          IntVector.fromArray(INTS, genes, leader + j).sub(x).mul(bits.lanewise(LSHR, 16));
      FloatVector pull = ((FloatVector) toBest.add(toLeader).convert(I2F, 0)).mul(PULL);
      FloatVector.fromArray(FLOATS, velocities, velocity + j)
          .mul(INERTIA)
          .add(pull)
          .intoArray(velocities, velocity + j);
    }
  }

  private void step(int velocity, int next) {
    int limit = Float.floatToRawIntBits(speedLimit);
    for (int j = 0; j < items; j += LANES) {
      IntVector free = FloatVector.fromArray(FLOATS, velocities, velocity + j).reinterpretAsInts();
      // Limits the magnitude and keeps the sign: magnitudes are ordered as their bits are.
      IntVector limited = free.and(Integer.MAX_VALUE).min(limit).or(free.and(Integer.MIN_VALUE));
      limited.reinterpretAsFloats().intoArray(velocities, velocity + j);
      // Setting the last bit moves an exact half away from zero, and nothing else across a half.
      IntVector rounded = limited.or(1).reinterpretAsFloats().add(ROUNDER).reinterpretAsInts();
      IntVector.fromArray(INTS, genes, position + j)
          .add(rounded.sub(ROUNDER_BITS))
          .intoArray(genes, next + j);
    }
  }

  private void clampVectors(int row, int largest) {
    for (int at = row; at < row + items; at += LANES) {
      IntVector.fromArray(INTS, genes, at).max(0).min(largest).intoArray(genes, at);
    }
  }
}
