package knapbench.algorithm;

import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import knapbench.compute.Draws;

/** Uniform crossover as two blends a vector. */
final class VectorUniformCrossover extends UniformCrossover {
  private static final int[] LANE_BITS = IntStream.range(0, LANES).map(lane -> 1 << lane).toArray();

  private VectorUniformCrossover(int stride) {
    super(stride);
  }

  static Crossover of(int stride) {
    return new VectorUniformCrossover(stride);
  }

  @Override
  public void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son) {
    IntVector laneBits = IntVector.fromArray(INTS, LANE_BITS, 0);
    long bits = 0;
    for (int gene = 0; gene < stride; gene += LANES) {
      if (gene % Long.SIZE == 0) {
        bits = draws.bits();
      }
      VectorMask<Integer> swap = laneBits.and((int) (bits >>> gene)).eq(laneBits);
      IntVector hers = IntVector.fromArray(INTS, genes, mother + gene);
      IntVector his = IntVector.fromArray(INTS, genes, father + gene);
      hers.blend(his, swap).intoArray(genes, daughter + gene);
      his.blend(hers, swap).intoArray(genes, son + gene);
    }
  }
}
