package knapbench.algorithm;

import knapbench.compute.Draws;

/** Gives a gene one of its other values. */
final class ResetMutation extends Mutation {
  ResetMutation(Packings packings) {
    super(packings);
  }

  @Override
  int mutated(Draws draws, int[] genes, int offset, int item) {
    return draws.other(largest + 1, genes[offset + item]);
  }
}
