package knapbench.algorithm;

import knapbench.compute.ComputePath;
import knapbench.compute.Draws;

/** Swaps each gene with probability one half. Gene j takes bit j mod 64 of a draw. */
class UniformCrossover implements Crossover {
  final int stride;

  UniformCrossover(int stride) {
    this.stride = stride;
  }

  static Crossover of(int stride, ComputePath path) {
    return path.usesVectors() ? VectorUniformCrossover.of(stride) : new UniformCrossover(stride);
  }

  @Override
  public void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son) {
    for (int first = 0; first < stride; first += Long.SIZE) {
      long bits = draws.bits();
      int end = Math.min(stride, first + Long.SIZE);
      for (int gene = first; gene < end; gene++) {
        int hers = genes[mother + gene];
        int his = genes[father + gene];
        int swap = (hers ^ his) & -((int) (bits >>> gene) & 1);
        genes[daughter + gene] = hers ^ swap;
        genes[son + gene] = his ^ swap;
      }
    }
  }
}
