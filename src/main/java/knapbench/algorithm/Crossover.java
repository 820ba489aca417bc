package knapbench.algorithm;

import knapbench.compute.Draws;

/** Writes two children from two parents. All four are offsets of rows. One for each thread. */
interface Crossover {
  void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son);

  /** Makes the children copies of their parents, for a pair that is not crossed. */
  default void copy(int[] genes, int mother, int father, int daughter, int son, int length) {
    System.arraycopy(genes, mother, genes, daughter, length);
    System.arraycopy(genes, father, genes, son, length);
  }
}
