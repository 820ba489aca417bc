package knapbench.pareto.archive;

import static knapbench.compute.GeneLayout.BLOCK;

import java.util.Arrays;
import java.util.stream.IntStream;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * Hashes rows of genes, and compresses them: a byte holds as many genes as it has digits in base
 * largest + 1. So successive blocks of a row share one block, byte by byte. Immutable.
 */
public class RowCodec {
  final int stride;
  final int radix;

  /** Words of a row that share one block. */
  final int span;

  final int[] hashKeys;
  private final int length;

  /** By place and byte, the digit. */
  private final int[][] digits;

  RowCodec(int length, int largest) {
    this.length = length;
    stride = GeneLayout.stride(length);
    radix = largest + 1;
    int base = radix;
    digits =
        IntStream.iterate(1, place -> place * base <= 256, place -> place * base)
            .mapToObj(place -> IntStream.range(0, 256).map(value -> value / place % base).toArray())
            .toArray(int[][]::new);
    span = digits.length * BLOCK;
    hashKeys = new int[stride];
    RandomStream rng = new RandomStream(0);
    // Odd, so that multiplying by a key loses no bit.
    Arrays.setAll(hashKeys, word -> (int) rng.bits() | 1);
  }

  /** A codec for rows of {@code length} genes from 0 to {@code largest}, at least 1. */
  public static RowCodec of(int length, int largest, ComputePath path) {
    return path.usesVectors() ? VectorRowCodec.of(length, largest) : new RowCodec(length, largest);
  }

  /** Ints in a packed row. */
  public final int width() {
    return blocksFor(stride);
  }

  private int blocksFor(int words) {
    return (words + span - 1) / span * BLOCK;
  }

  /** A hash whose high bits are the good ones, of a row that is 0 from its extent on. */
  public int hash(int[] genes, int offset, int extent) {
    int hash = 0;
    for (int word = 0; word < extent; word++) {
      // A product carries bits upwards only, so the upper genes are first folded into the lower.
      hash += (genes[offset + word] ^ genes[offset + word] >>> Short.SIZE) * hashKeys[word];
    }
    return hash;
  }

  final void pack(int[] genes, int offset, int extent, int[] words, int at) {
    packBlocks(genes, offset, GeneLayout.padded(extent), words, at);
    if (extent <= stride - BLOCK) {
      Arrays.fill(words, at + blocksFor(extent), at + width(), 0);
    }
  }

  /** The extent is of whole blocks. */
  void packBlocks(int[] genes, int offset, int extent, int[] words, int at) {
    for (int first = 0, block = at; first < extent; first += span, block += BLOCK) {
      int end = Math.min(extent, first + span);
      for (int lane = 0; lane < BLOCK; lane++) {
        int shared = 0;
        for (int word = end - BLOCK + lane; word >= first; word -= BLOCK) {
          // The genes of the first block end up as the lowest digits.
          shared = shared * radix + genes[offset + word];
        }
        words[block + lane] = shared;
      }
    }
  }

  /** The genes of the packed row at {@code at}, one to an int. */
  public final int[] unpack(int[] words, int at) {
    int[] genes = new int[length];
    unpack(words, at, genes);
    return genes;
  }

  final void unpack(int[] words, int at, int[] genes) {
    int perBlock = GeneLayout.GENES_PER_WORD * BLOCK;
    for (int block = 0, first = 0; first < length; block++, first += perBlock) {
      int[] digit = digits[block % digits.length];
      int shared = at + block / digits.length * BLOCK;
      for (int i = 0; i < Math.min(perBlock, length - first); i++) {
        genes[first + i] = digit[GeneLayout.get(words, shared, i)];
      }
    }
  }
}
