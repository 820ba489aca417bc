package knapbench.pareto;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.pareto.distance.GeneMatrix;

/** For each gene and each value that it can take, the first and the last point that has it. */
class GeneValueIndex {
  static final int NONE = -1;

  final GeneMatrix genes;

  /** The values that a gene can take. */
  final int values;

  /** At gene x values + value. A first means nothing where the last is {@link #NONE}. */
  final int[] firsts;

  final int[] lasts;

  /** The points, rising, and where their genes start. */
  final int[] points;

  final int[] offsets;
  int size;

  GeneValueIndex(GeneMatrix genes) {
    this.genes = genes;
    values = genes.largest + 1;
    firsts = new int[genes.length * values];
    lasts = new int[firsts.length];
    points = new int[genes.capacity()];
    offsets = new int[points.length];
  }

  static GeneValueIndex of(GeneMatrix genes, ComputePath path) {
    return path.usesVectors() ? VectorGeneValueIndex.of(genes) : new GeneValueIndex(genes);
  }

  /** Finds the holders among the points of a front. */
  final void load(Crowding front) {
    size = 0;
    for (int point = front.lowest(); point <= front.highest(); point++) {
      if (front.contains(point)) {
        points[size] = point;
        offsets[size++] = genes.offset(point);
      }
    }
    Arrays.fill(lasts, NONE);
    find();
  }

  void find() {
    for (int i = 0; i < size; i++) {
      mark(lasts, i, 0, genes.length);
      mark(firsts, size - 1 - i, 0, genes.length);
    }
  }

  /** Writes the i-th point over whichever was noted for its values of some genes. */
  final void mark(int[] holders, int i, int from, int to) {
    int[] data = genes.data;
    int offset = offsets[i];
    int point = points[i];
    for (int gene = from, group = from * values; gene < to; gene++, group += values) {
      holders[group + GeneLayout.get(data, offset, gene)] = point;
    }
  }
}
