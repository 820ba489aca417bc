package knapbench.algorithm.operator;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.GeneLayout.EVEN;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.OutOfLine;

/** MODE's step in 16-bit lanes: the odd genes of a vector of words, and then the even ones. */
final class VectorDifferentialStep extends DifferentialStep {
  private final OutOfLine.Kernel stepping = this::stepVectors;

  private VectorDifferentialStep(int items, int largest) {
    super(items, largest);
  }

  static DifferentialStep of(int items, int largest) {
    return new VectorDifferentialStep(items, largest);
  }

  @Override
  void step(int parent, int child) {
    OutOfLine.run(stepping, parent, child);
  }

  private void stepVectors(int parent, int child) {
    for (int word = 0; word < extent; word += LANES) {
      IntVector moved = IntVector.zero(INTS);
      for (int shift = Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
        IntVector x =
            IntVector.fromArray(INTS, genes, parent + word).lanewise(LSHR, shift).and(EVEN);
        IntVector goal =
            IntVector.fromArray(INTS, genes, best + word).lanewise(LSHR, shift).and(EVEN);
        IntVector added =
            IntVector.fromArray(INTS, genes, donors[0] + word)
                .lanewise(LSHR, shift)
                .and(EVEN)
                .add(
                    IntVector.fromArray(INTS, genes, donors[2] + word)
                        .lanewise(LSHR, shift)
                        .and(EVEN));
        IntVector taken =
            IntVector.fromArray(INTS, genes, donors[1] + word)
                .lanewise(LSHR, shift)
                .and(EVEN)
                .add(
                    IntVector.fromArray(INTS, genes, donors[3] + word)
                        .lanewise(LSHR, shift)
                        .and(EVEN));
        ShortVector own = x.reinterpretAsShorts();
        ShortVector step =
            goal.reinterpretAsShorts()
                .sub(own)
                .mul((short) GREEDINESS)
                .add(
                    added
                        .reinterpretAsShorts()
                        .sub(taken.reinterpretAsShorts())
                        .mul((short) SCALE));
        // All ones where the noise is below the rate.
        ShortVector chosen =
            IntVector.fromArray(INTS, noise, word)
                .lanewise(LSHR, shift)
                .and(EVEN)
                .reinterpretAsShorts()
                .sub((short) rate)
                .lanewise(ASHR, Short.SIZE - 1);
        ShortVector tenths =
            own.mul((short) 10)
                .add(step.and(chosen))
                .add((short) 5)
                .max((short) 0)
                .min((short) (10 * largest));
        // (25 t + 19 t / 32 + 18) / 256 is t / 10, rounded down, for all t up to 2,550.
        ShortVector gene =
            tenths
                .mul((short) 25)
                .add(tenths.mul((short) 19).lanewise(LSHR, 5))
                .add((short) 18)
                .lanewise(LSHR, 8);
        moved = moved.lanewise(LSHL, Byte.SIZE).or(gene.reinterpretAsInts());
      }
      moved.intoArray(genes, child + word);
    }
  }
}
