package knapbench.algorithm.moeo;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.GeneLayout.EVEN;
import static knapbench.compute.GeneLayout.GENES_PER_WORD;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/**
 * The equilibrium update with one word in each lane. It takes the word's genes from the top byte
 * down, and shifts the child's in from below.
 */
final class VectorEquilibriumUpdate extends EquilibriumUpdate {
  /**
   * Adding it rounds a small float to a whole number in the mantissa; JDK 17 has no vector cast.
   */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final OutOfLine.Kernel moving = this::moveVectors;

  private VectorEquilibriumUpdate(int items, int largest) {
    super(items, largest);
  }

  static EquilibriumUpdate of(int items, int largest) {
    return new VectorEquilibriumUpdate(items, largest);
  }

  @Override
  void move(int parent, int child) {
    OutOfLine.run(moving, parent, child);
  }

  private void moveVectors(int parent, int child) {
    int members = members(pool);
    FloatVector share = FloatVector.broadcast(FLOATS, 1f / members);
    FloatVector h0 = FloatVector.broadcast(FLOATS, h0(time));
    FloatVector h1 = FloatVector.broadcast(FLOATS, h1(time));
    FloatVector h2 = FloatVector.broadcast(FLOATS, h2(time));
    FloatVector gcp = FloatVector.broadcast(FLOATS, control);
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector scaledShare = share.mul(STEPS);
    IntVector zero = IntVector.zero(INTS);
    for (int word = 0; word < extent; word += LANES) {
      // The pool's sums in 16 bits each: of the fourth and second gene, and of the third and first.
      IntVector sums = zero;
      IntVector nextSums = zero;
      for (int slot = 0; slot < members; slot++) {
        IntVector member = IntVector.fromArray(INTS, genes, pool[slot] + word);
        sums = sums.add(member.lanewise(LSHR, Byte.SIZE).and(EVEN));
        nextSums = nextSums.add(member.and(EVEN));
      }
      IntVector own = IntVector.fromArray(INTS, genes, parent + word);
      IntVector draws = IntVector.fromArray(INTS, noise, word);
      IntVector moved = zero;
      for (int i = 0; i < GENES_PER_WORD; i++) {
        FloatVector sum = (FloatVector) sums.lanewise(LSHR, 16).convert(I2F, 0);
        FloatVector x = (FloatVector) own.lanewise(LSHR, 24).convert(I2F, 0);
        // Twice the top byte, plus 1.
        FloatVector u = (FloatVector) draws.lanewise(ASHR, 23).or(1).convert(I2F, 0);
        FloatVector size = u.abs().mul(h1).add(u.mul(u).mul(h2).add(h0));
        FloatVector f = u.mul(size);
        FloatVector rest = one.sub(f);
        FloatVector xf = x.mul(f);
        FloatVector position = sum.mul(share).mul(rest).add(xf);
        if (control != 0) {
          // The size with the sign of the draw.
          FloatVector rate =
              size.reinterpretAsInts().or(draws.and(Integer.MIN_VALUE)).reinterpretAsFloats();
          position = position.add(rate.mul(sum.mul(scaledShare)).sub(xf).mul(rest.mul(gcp)));
        }
        IntVector gene =
            position.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(ROUNDER_BITS + largest);
        moved = moved.lanewise(LSHL, Byte.SIZE).add(gene);
        own = own.lanewise(LSHL, Byte.SIZE);
        draws = draws.lanewise(LSHL, Byte.SIZE);
        IntVector later = sums.lanewise(LSHL, 16);
        sums = nextSums;
        nextSums = later;
      }
      // Each of the four genes brought the rounder's bits along.
      moved.sub(ROUNDER_BITS * GeneLayout.ONES).intoArray(genes, child + word);
    }
  }
}
