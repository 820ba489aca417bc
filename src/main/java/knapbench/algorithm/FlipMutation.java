package knapbench.algorithm;

import knapbench.compute.Draws;

/**
 * With probability 1/n for each item, unpacks it if it is packed, or else puts it in a random
 * knapsack. For operators that move items between knapsacks freely but seldom in or out.
 */
final class FlipMutation implements Mutation {
  private final MutationSites sites;
  private final int knapsacks;

  FlipMutation(Packings packings) {
    sites = new MutationSites(packings.items);
    knapsacks = packings.knapsacks;
  }

  @Override
  public void mutate(Draws draws, int[] genes, int offset) {
    int count = sites.draw(draws);
    for (int i = 0; i < count; i++) {
      int at = offset + sites.get(i);
      genes[at] = genes[at] == 0 ? 1 + draws.below(knapsacks) : 0;
    }
  }
}
