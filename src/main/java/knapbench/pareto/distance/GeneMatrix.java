package knapbench.pareto.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import knapbench.compute.GeneLayout;

/** A view of the decision vectors of numbered points, laid out as {@link GeneLayout}. */
public final class GeneMatrix {
  /** The serial number of a row whose genes may differ from one look to the next. */
  public static final long NO_SERIAL = 0;

  public final int[] data;
  final int[] rows;
  final long[] serials;
  public final int length;
  public final int largest;
  private final int[] extents;
  private final int stride;

  /**
   * Creates the view; the arrays stay the caller's.
   *
   * @param rows by point, the row of {@code data} that holds its genes
   * @param serials by row, a positive number that no other genes ever get. It tells a survivor,
   *     whose distances still hold, from a new point in a reused row.
   * @param extents by row, a word from which on it is 0
   * @param length genes in a row, without padding
   * @param largest the largest gene, at most 255; the smallest is 0
   */
  public GeneMatrix(
      int[] data, int[] rows, long[] serials, int[] extents, int length, int largest) {
    this.data = data;
    this.extents = extents;
    this.rows = rows;
    this.serials = serials;
    this.length = length;
    this.largest = largest;
    stride = GeneLayout.stride(length);
  }

  /**
   * A view of {@link GeneLayout#newRows} in which point i is row i, and nothing is kept from one
   * load to the next.
   */
  public static GeneMatrix withoutSerials(int[] data, int length, int largest) {
    int[] rows =
        IntStream.range(0, (data.length - GeneLayout.BLOCK) / GeneLayout.stride(length)).toArray();
    int[] extents = new int[rows.length];
    Arrays.fill(extents, GeneLayout.words(length));
    return new GeneMatrix(data, rows, new long[rows.length], extents, length, largest);
  }

  /** This view as {@link Distances} would see it if every gene above 0 were 1. */
  public GeneMatrix binary() {
    return new GeneMatrix(data, rows, serials, extents, length, 1);
  }

  public int capacity() {
    return rows.length;
  }

  /** Where a point's genes start. */
  public int offset(int point) {
    return rows[point] * stride;
  }

  /** A word from which on a point's genes are 0. */
  public int extent(int point) {
    return extents[rows[point]];
  }

  public int get(int point, int gene) {
    return GeneLayout.get(data, offset(point), gene);
  }

  /** The word at a place, with no gene above the largest. */
  int word(int at) {
    return largest == 1 ? GeneLayout.packed(data[at]) : data[at];
  }
}
