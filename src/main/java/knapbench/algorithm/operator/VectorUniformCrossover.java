package knapbench.algorithm.operator;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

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
  public void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    IntVector toSign = IntVector.fromArray(INTS, TO_SIGN, 0);
    long bits = 0;
    for (int gene = 0; gene < extent; gene += LANES) {
      if (gene % Long.SIZE == 0) {
        bits = rng.bits();
      }
      // All ones in each lane whose random bit is set: it is moved to the sign, then spread.
      IntVector chosen =
          IntVector.broadcast(INTS, (int) (bits >>> gene))
              .lanewise(LSHL, toSign)
              .lanewise(ASHR, 31);
      IntVector gene1 = IntVector.fromArray(INTS, genes, parent1 + gene);
      IntVector gene2 = IntVector.fromArray(INTS, genes, parent2 + gene);
      IntVector swap = gene2.sub(gene1).and(chosen);
      gene1.add(swap).intoArray(genes, child1 + gene);
      gene2.sub(swap).intoArray(genes, child2 + gene);
    }
    if (extent < stride) {
      rng.skip(
          (GeneLayout.roundUp(stride, Long.SIZE) - GeneLayout.roundUp(extent, Long.SIZE))
              / Long.SIZE);
    }
  }
}
