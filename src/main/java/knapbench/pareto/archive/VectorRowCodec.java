package knapbench.pareto.archive;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.GeneLayout.BLOCK;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;

/** Hashing and packing, a vector of words at a time. */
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
    for (int word = 0; word < extent; word += LANES) {
      IntVector keys = IntVector.fromArray(INTS, hashKeys, word);
      IntVector own = IntVector.fromArray(INTS, genes, offset + word);
      hash = hash.add(own.lanewise(XOR, own.lanewise(LSHR, Short.SIZE)).mul(keys));
    }
    return hash.reduceLanes(ADD);
  }

  @Override
  void packBlocks(int[] genes, int offset, int extent, int[] words, int at) {
    for (int first = 0, block = at; first < extent; first += span, block += BLOCK) {
      int end = Math.min(extent, first + span);
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        IntVector shared = IntVector.zero(INTS);
        for (int word = end - BLOCK + lane; word >= first; word -= BLOCK) {
          shared = shared.mul(radix).add(IntVector.fromArray(INTS, genes, offset + word));
        }
        shared.intoArray(words, block + lane);
      }
    }
  }
}
