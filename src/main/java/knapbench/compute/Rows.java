package knapbench.compute;

/**
 * Internal: the layout of genes. A row is one packing, padded with zeros to whole blocks, so vector
 * loops need no tail and give the same result at every vector width.
 */
public final class Rows {
  /** Genes in a block: one 512-bit vector, or a whole number of narrower ones. */
  public static final int BLOCK = 16;

  private Rows() {}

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
}
