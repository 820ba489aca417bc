package knapbench.algorithm.swarm;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.GeneLayout.GENES_PER_WORD;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import knapbench.compute.OutOfLine;

/**
 * The velocity update with one word in each lane. It takes the word's genes from the top byte down,
 * and shifts the new ones in from below.
 */
final class VectorVelocityUpdate extends VelocityUpdate {
  /** Adding it rounds a small float to the nearest whole number, in the mantissa. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final OutOfLine.Kernel moving = this::moveVectors;

  private VectorVelocityUpdate(int[] genes, int items, int largest, float[] velocities) {
    super(genes, items, largest, velocities);
  }

  static VelocityUpdate of(int[] genes, int items, int largest, float[] velocities) {
    return new VectorVelocityUpdate(genes, items, largest, velocities);
  }

  @Override
  void move(int velocity, int next) {
    OutOfLine.run(moving, velocity, next);
  }

  private void moveVectors(int velocity, int next) {
    int limit = Float.floatToRawIntBits(speedLimit);
    for (int word = 0; word < extent; word += LANES) {
      IntVector own = IntVector.fromArray(INTS, genes, position + word);
      IntVector bests = IntVector.fromArray(INTS, genes, best + word);
      IntVector leaders = IntVector.fromArray(INTS, genes, leader + word);
      IntVector bestDraws = IntVector.fromArray(INTS, bestNoise, word);
      IntVector leaderDraws = IntVector.fromArray(INTS, leaderNoise, word);
      IntVector moved = IntVector.zero(INTS);
      IntVector outside = moved;
      for (int part = GENES_PER_WORD - 1; part >= 0; part--) {
        int at = velocity + part * stride + word;
        IntVector x = own.lanewise(LSHR, 24);
        // A weight is twice the top byte, plus 1.
        IntVector toBest = bests.lanewise(LSHR, 24).sub(x).mul(bestDraws.lanewise(LSHR, 23).or(1));
        IntVector toLeader =
            leaders.lanewise(LSHR, 24).sub(x).mul(leaderDraws.lanewise(LSHR, 23).or(1));
        FloatVector pull = ((FloatVector) toBest.add(toLeader).convert(I2F, 0)).mul(PULL);
        IntVector free =
            FloatVector.fromArray(FLOATS, velocities, at)
                .mul(INERTIA)
                .add(pull)
                .reinterpretAsInts();
        // Limits the magnitude and keeps the sign: magnitudes are ordered as their bits are.
        IntVector limited = free.and(Integer.MAX_VALUE).min(limit).or(free.and(Integer.MIN_VALUE));
        limited.reinterpretAsFloats().intoArray(velocities, at);
        // Setting the last bit moves an exact half away from zero, and nothing else across a half.
        IntVector aim =
            limited
                .or(1)
                .reinterpretAsFloats()
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .add(x);
        IntVector gene = aim.max(0).min(largest);
        outside = outside.lanewise(LSHL, Byte.SIZE).or(aim.sub(gene).abs().min(1));
        moved = moved.lanewise(LSHL, Byte.SIZE).or(gene);
        own = own.lanewise(LSHL, Byte.SIZE);
        bests = bests.lanewise(LSHL, Byte.SIZE);
        leaders = leaders.lanewise(LSHL, Byte.SIZE);
        bestDraws = bestDraws.lanewise(LSHL, Byte.SIZE);
        leaderDraws = leaderDraws.lanewise(LSHL, Byte.SIZE);
      }
      moved.intoArray(genes, next + word);
      outside.intoArray(stopped, word);
    }
  }
}
