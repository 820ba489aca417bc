package knapbench.algorithm.operator;

import knapbench.compute.RandomStream;

/** Writes two offspring from two parents. All four are offsets of rows. One for each thread. */
public interface Crossover {
  /** Both parents are 0 from the extent on, and the offspring need not be written there. */
  void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent);

  /** Makes the offspring copies of their parents, for a pair that is not crossed. */
  default void copy(int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    System.arraycopy(genes, parent1, genes, child1, extent);
    System.arraycopy(genes, parent2, genes, child2, extent);
  }
}
