package knapbench.compute;

import java.util.Arrays;

/**
 * Internal: the layout of genes. A gene takes a byte, and a word is an int that holds four, the
 * first in its lowest byte. A row is one packing, padded with zeros to whole blocks of words, so
 * vector loops need no tail and give the same result at every vector width.
 *
 * <p>Offsets, strides and extents count words. A row's extent is where its zeros start: items are
 * sorted from the best to the worst, so about half of a long row is such a tail.
 */
public final class GeneLayout {
  public static final int GENES_PER_WORD = Integer.BYTES;

  /** Words in a block: one 512-bit vector, or a whole number of narrower ones. */
  public static final int BLOCK = 16;

  /** A word whose four genes are 1. Times a byte, it gives that byte four times. */
  public static final int ONES = 0x01010101;

  /** Masks a word's first and third gene, which then have 16 bits each. */
  public static final int EVEN = 0x00ff00ff;

  /** In rows up to this long, keeping extents costs as much as it saves. */
  private static final int LONGEST_WHOLE = 4 * BLOCK;

  private GeneLayout() {}

  /** The words that hold this many genes. */
  public static int words(int genes) {
    return (genes + GENES_PER_WORD - 1) >> 2;
  }

  /** The distance between rows of this many genes. */
  public static int stride(int genes) {
    return roundUp(words(genes), BLOCK);
  }

  /** Empty rows, and room for a vector that starts at the last word of the last. */
  public static int[] newRows(int rows, int genes) {
    return new int[Math.multiplyExact(rows, stride(genes)) + BLOCK];
  }

  /** One gene of the row at an offset. */
  public static int get(int[] rows, int offset, int item) {
    // Java shifts an int by the count modulo 32, here 8 x (item mod 4).
    return rows[offset + (item >> 2)] >>> (item << 3) & 0xff;
  }

  public static void set(int[] rows, int offset, int item, int gene) {
    int at = offset + (item >> 2);
    rows[at] = (rows[at] & ~(0xff << (item << 3))) | gene << (item << 3);
  }

  /**
   * Writes genes, given one to an int, into the row at an offset. Returns false, and the row means
   * nothing, if one of them is not from 0 to the largest.
   */
  public static boolean pack(int[] genes, int largest, int[] rows, int offset) {
    // Added to a gene in a half of its own, it carries into bit 8 if the gene is too large.
    int headroom = (0xff - largest) * 0x00010001;
    int anyBits = 0;
    int carries = 0;
    int whole = genes.length / GENES_PER_WORD;
    for (int word = 0; word < whole; word++) {
      int a = genes[GENES_PER_WORD * word];
      int b = genes[GENES_PER_WORD * word + 1];
      int c = genes[GENES_PER_WORD * word + 2];
      int d = genes[GENES_PER_WORD * word + 3];
      int even = a | c << 16;
      int odd = b | d << 16;
      rows[offset + word] = even | odd << 8;
      anyBits |= (a | b) | (c | d);
      carries |= (even + headroom) | (odd + headroom);
    }
    for (int item = whole * GENES_PER_WORD; item < genes.length; item++) {
      set(rows, offset, item, genes[item] & 0xff);
      anyBits |= genes[item];
      carries |= genes[item] + headroom;
    }
    return ((anyBits & ~0xff) | (carries & ~EVEN)) == 0;
  }

  /** The genes of the row at an offset, one to an int, in a new array. */
  public static int[] unpack(int[] rows, int offset, int items) {
    int[] genes = new int[items];
    Arrays.setAll(genes, item -> get(rows, offset, item));
    return genes;
  }

  /** A word with 1 in place of each gene above 0. */
  public static int packed(int word) {
    // Adding 0x7f to a byte's low seven bits carries into its top bit unless they are all 0.
    return ((word & 0x7f * ONES) + 0x7f * ONES | word) >>> 7 & ONES;
  }

  /** The least extent of a row that is 0 from a bound on. */
  public static int extent(int[] rows, int offset, int bound) {
    int end = offset + bound;
    while (end >= offset + 4
        && (rows[end - 1] | rows[end - 2] | rows[end - 3] | rows[end - 4]) == 0) {
      end -= 4;
    }
    while (end > offset && rows[end - 1] == 0) {
      end--;
    }
    return end - offset;
  }

  /** Whether kernels should skip the zeros at the end of rows so long. */
  public static boolean skipsTails(int stride) {
    return stride > LONGEST_WHOLE;
  }

  /** The least multiple of {@code step} that is at least {@code count}. */
  public static int roundUp(int count, int step) {
    return (count + step - 1) / step * step;
  }

  /** The length of an array that holds this many ints in whole vectors. */
  public static int padded(int count) {
    return roundUp(count, BLOCK);
  }

  /** The bits needed for a number, read as unsigned. */
  public static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }
}
