package knapbench.algorithm;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import knapbench.compute.Draws;

/**
 * Uniform crossover a vector at a time. Each lane shifts its bit into the sign, as masks are slow
 * on JDK 17.
 */
final class VectorUniformCrossover extends UniformCrossover {
  private static final int[] TO_SIGN = IntStream.range(0, LANES).map(lane -> 31 - lane).toArray();

  private VectorUniformCrossover(int stride) {
    super(stride);
  }

  static Crossover of(int stride) {
    return new VectorUniformCrossover(stride);
  }

  @Override
  public void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son) {
    IntVector toSign = IntVector.fromArray(INTS, TO_SIGN, 0);
    long bits = 0;
    for (int gene = 0; gene < stride; gene += LANES) {
      if (gene % Long.SIZE == 0) {
        bits = draws.bits();
      }
      IntVector chosen =
          IntVector.broadcast(INTS, (int) (bits >>> gene))
              .lanewise(LSHL, toSign)
              .lanewise(ASHR, 31);
      IntVector hers = IntVector.fromArray(INTS, genes, mother + gene);
      IntVector his = IntVector.fromArray(INTS, genes, father + gene);
      IntVector swap = his.sub(hers).and(chosen);
      hers.add(swap).intoArray(genes, daughter + gene);
      his.sub(swap).intoArray(genes, son + gene);
    }
  }
}
