package knapbench.algorithm.operator;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.GeneLayout.BLOCK;
import static knapbench.compute.GeneLayout.ONES;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.LONGS;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import knapbench.compute.RandomStream;

/** Uniform crossover a vector at a time. It needs no masks, which are slow on JDK 17. */
final class VectorUniformCrossover extends UniformCrossover {
  /** By word of a block, the bit that it takes of each byte. */
  private static final int[] BITS = IntStream.range(0, BLOCK).map(word -> word / 2).toArray();

  static Crossover create() {
    return new VectorUniformCrossover();
  }

  @Override
  public void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    long bits = 0;
    for (int word = 0; word < extent; word += LANES) {
      if ((word & (BLOCK - 1)) == 0) {
        bits = rng.bits();
      }
      IntVector coins =
          LongVector.broadcast(LONGS, bits)
              .reinterpretAsInts()
              .lanewise(LSHR, IntVector.fromArray(INTS, BITS, word & (BLOCK - 1)))
              .and(ONES);
      IntVector first = IntVector.fromArray(INTS, genes, parent1 + word);
      IntVector second = IntVector.fromArray(INTS, genes, parent2 + word);
      IntVector swap = first.lanewise(XOR, second).and(coins.mul(0xff));
      first.lanewise(XOR, swap).intoArray(genes, child1 + word);
      second.lanewise(XOR, swap).intoArray(genes, child2 + word);
    }
  }
}
