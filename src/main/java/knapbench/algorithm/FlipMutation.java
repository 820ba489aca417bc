package knapbench.algorithm;

import knapbench.compute.Draws;

/**
 * Unpacks an item if it is packed, or else puts it in a random knapsack. For operators that move
 * items between knapsacks freely but seldom in or out.
 */
final class FlipMutation extends Mutation {
  FlipMutation(Packings packings) {
    super(packings);
  }

  @Override
  int mutated(Draws draws, int[] genes, int offset, int item) {
    return genes[offset + item] == 0 ? 1 + draws.below(largest) : 0;
  }
}
