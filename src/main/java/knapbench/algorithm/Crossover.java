package knapbench.algorithm;

import knapbench.compute.Draws;

/** Writes two children from two parents. All four are offsets of rows. Thread-safe. */
interface Crossover {
  void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son);
}
