package knapbench.compute;

/**
 * Internal: the layout of genes. A row is one packing, padded with zeros to whole blocks, so vector
 * loops need no tail and give the same result at every vector width.
 */
public final class GeneLayout {
  /** Genes in a block: one 512-bit vector, or a whole number of narrower ones. */
  public static final int BLOCK = 16;

  /** In rows up to this long, keeping extents costs as much as it saves. */
  private static final int LONGEST_WHOLE = 1024;

  private GeneLayout() {}

  /** The distance between rows of this many genes. */
  public static int stride(int genes) {
    return roundUp(genes, BLOCK);
  }

  /** The least multiple of {@code step} that is at least {@code count}. */
  public static int roundUp(int count, int step) {
    return (count + step - 1) / step * step;
  }

  /** The bits needed for a number, read as unsigned. */
  public static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** A bound on the genes of a row that are not 0: at most its length, and near the least such. */
  public static int extent(int[] genes, int offset, int length) {
    int end = offset + stride(length);
    while (end > offset && isZero(genes, end - BLOCK / 2)) {
      end -= BLOCK / 2;
    }
    return Math.min(length, end - offset);
  }

  /** Whether kernels should skip the zeros at the end of rows so long. */
  public static boolean skipsTails(int stride) {
    return stride > LONGEST_WHOLE;
  }

  private static boolean isZero(int[] genes, int at) {
    int low = genes[at] | genes[at + 1] | genes[at + 2] | genes[at + 3];
    return (low | genes[at + 4] | genes[at + 5] | genes[at + 6] | genes[at + 7]) == 0;
  }
}
