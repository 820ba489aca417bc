package knapbench.algorithm;

import knapbench.compute.Draws;

/** Gives each gene, with probability 1/n, one of its other values. */
final class ResetMutation implements Mutation {
  private final MutationSites sites;
  private final int knapsacks;

  ResetMutation(Packings packings) {
    sites = new MutationSites(packings.items);
    knapsacks = packings.knapsacks;
  }

  @Override
  public void mutate(Draws draws, int[] genes, int offset) {
    int count = sites.draw(draws);
    for (int i = 0; i < count; i++) {
      int at = offset + sites.get(i);
      genes[at] = draws.other(knapsacks + 1, genes[at]);
    }
  }
}
