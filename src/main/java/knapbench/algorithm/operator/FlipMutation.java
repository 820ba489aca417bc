package knapbench.algorithm.operator;

import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * Unpacks an item if it is packed, or else puts it in a random knapsack. For operators that move
 * items between knapsacks freely but seldom in or out.
 */
public final class FlipMutation extends Mutation {
  public FlipMutation(int items, int largest) {
    super(items, largest);
  }

  @Override
  int mutated(RandomStream rng, int[] genes, int offset, int item) {
    return GeneLayout.get(genes, offset, item) == 0 ? 1 + rng.below(largest) : 0;
  }
}
