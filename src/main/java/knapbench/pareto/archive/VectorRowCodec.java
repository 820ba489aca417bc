package knapbench.pareto.archive;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static knapbench.compute.GeneLayout.BLOCK;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;

/** Hashing and packing, a vector of genes at a time. */
final class VectorRowCodec extends RowCodec {
  private VectorRowCodec(int length, int largest) {
    super(length, largest);
  }

  static RowCodec of(int length, int largest) {
    return new VectorRowCodec(length, largest);
  }

  @Override
  public int hash(int[] genes, int offset, int extent) {
    IntVector hash = IntVector.zero(INTS);
    for (int gene = 0; gene < extent; gene += LANES) {
      IntVector keys = IntVector.fromArray(INTS, hashKeys, gene);
      hash = hash.add(IntVector.fromArray(INTS, genes, offset + gene).mul(keys));
    }
    return hash.reduceLanes(ADD);
  }

  @Override
  void packBlocks(int[] genes, int offset, int extent, int[] words, int at) {
    for (int first = 0, block = at; first < extent; first += span, block += BLOCK) {
      int end = Math.min(extent, first + span);
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        IntVector word = IntVector.zero(INTS);
        for (int gene = end - BLOCK + lane; gene >= first; gene -= BLOCK) {
          word = word.lanewise(LSHL, bits).or(IntVector.fromArray(INTS, genes, offset + gene));
        }
        word.intoArray(words, block + lane);
      }
    }
  }
}
