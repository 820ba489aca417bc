package knapbench.algorithm.operator;

import knapbench.compute.ComputePath;
import knapbench.compute.RandomStream;

/** Swaps each gene with probability one half. Gene j takes bit j mod 64 of a draw. */
public class UniformCrossover implements Crossover {
  final int stride;

  UniformCrossover(int stride) {
    this.stride = stride;
  }

  public static Crossover of(int stride, ComputePath path) {
    return path.usesVectors() ? VectorUniformCrossover.of(stride) : new UniformCrossover(stride);
  }

  @Override
  public void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    for (int first = 0; first < stride; first += Long.SIZE) {
      long bits = rng.bits();
      int end = Math.min(stride, first + Long.SIZE);
      for (int gene = first; gene < end; gene++) {
        int gene1 = genes[parent1 + gene];
        int gene2 = genes[parent2 + gene];
        // The bits in which the genes differ if this gene's random bit is set, else 0.
        int swap = (gene1 ^ gene2) & -((int) (bits >>> gene) & 1);
        genes[child1 + gene] = gene1 ^ swap;
        genes[child2 + gene] = gene2 ^ swap;
      }
    }
  }
}
