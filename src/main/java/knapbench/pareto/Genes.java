package knapbench.pareto;

import knapbench.compute.Rows;

/** Internal: a view of the decision vectors of numbered points, laid out as {@link Rows}. */
public final class Genes {
  final int[] data;
  final int[] offsets;
  final int length;
  final int largest;

  /**
   * Creates the view; both arrays stay the caller's.
   *
   * @param offsets where in {@code data} each point's row starts
   * @param length genes in a row, without padding
   * @param largest the largest gene, at most 255; the smallest is 0
   */
  public Genes(int[] data, int[] offsets, int length, int largest) {
    this.data = data;
    this.offsets = offsets;
    this.length = length;
    this.largest = largest;
  }

  int capacity() {
    return offsets.length;
  }

  int get(int point, int gene) {
    return data[offsets[point] + gene];
  }
}
