package knapbench.algorithm.operator;

import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/** Gives a gene one of its other values. */
public final class ResetMutation extends Mutation {
  public ResetMutation(int items, int largest) {
    super(items, largest);
  }

  @Override
  int mutated(RandomStream rng, int[] genes, int offset, int item) {
    return rng.other(largest + 1, GeneLayout.get(genes, offset, item));
  }
}
