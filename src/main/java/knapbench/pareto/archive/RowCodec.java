package knapbench.pareto.archive;

import static knapbench.compute.GeneLayout.BLOCK;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * Hashes rows of genes, and packs them into as few bits a gene as they need. Successive blocks of a
 * row share one block of words, lane by lane. Immutable.
 */
public class RowCodec {
  final int stride;
  final int bits;

  /** Genes that share one block of words. */
  final int span;

  final int[] hashKeys;
  private final int length;

  RowCodec(int length, int largest) {
    this.length = length;
    stride = GeneLayout.stride(length);
    bits = GeneLayout.bits(largest);
    span = Integer.SIZE / bits * BLOCK;
    hashKeys = new int[stride];
    RandomStream rng = new RandomStream(0);
    // Odd, so that multiplying by a key loses no bit.
    Arrays.setAll(hashKeys, gene -> (int) rng.bits() | 1);
  }

  /** A codec for rows of {@code length} genes from 0 to {@code largest}, at least 1. */
  public static RowCodec of(int length, int largest, ComputePath path) {
    return path.usesVectors() ? VectorRowCodec.of(length, largest) : new RowCodec(length, largest);
  }

  /** Ints in a packed row. */
  public final int width() {
    return (stride + span - 1) / span * BLOCK;
  }

  /** A hash whose high bits are the good ones, of a row that is 0 from a whole block on. */
  public int hash(int[] genes, int offset, int extent) {
    int hash = 0;
    for (int gene = 0; gene < Math.min(length, extent); gene++) {
      hash += genes[offset + gene] * hashKeys[gene];
    }
    return hash;
  }

  final void pack(int[] genes, int offset, int extent, int[] words, int at) {
    packBlocks(genes, offset, extent, words, at);
    if (extent < stride) {
      Arrays.fill(words, at + (extent + span - 1) / span * BLOCK, at + width(), 0);
    }
  }

  void packBlocks(int[] genes, int offset, int extent, int[] words, int at) {
    for (int first = 0, block = at; first < extent; first += span, block += BLOCK) {
      int end = Math.min(extent, first + span);
      for (int lane = 0; lane < BLOCK; lane++) {
        int word = 0;
        for (int gene = end - BLOCK + lane; gene >= first; gene -= BLOCK) {
          // The gene of the first block ends up in the lowest bits.
          word = word << bits | genes[offset + gene];
        }
        words[block + lane] = word;
      }
    }
  }

  /** The genes of the packed row at {@code at}, in a new array without padding. */
  public final int[] unpack(int[] words, int at) {
    int[] genes = new int[length];
    for (int gene = 0; gene < length; gene++) {
      int word = words[at + gene / span * BLOCK + gene % BLOCK];
      // The field of the gene's block within the word.
      genes[gene] = word >>> (gene % span / BLOCK * bits) & ((1 << bits) - 1);
    }
    return genes;
  }
}
