package knapbench.algorithm;

import knapbench.compute.Draws;

/** Changes a few genes of the row at an offset. One for each thread. */
interface Mutation {
  void mutate(Draws draws, int[] genes, int offset);
}
