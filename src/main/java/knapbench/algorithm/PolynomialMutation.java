package knapbench.algorithm;

import static knapbench.algorithm.RealGenes.power;
import static knapbench.algorithm.RealGenes.root;
import static knapbench.algorithm.RealGenes.snap;

import knapbench.compute.Draws;

/** Deb's bounded polynomial mutation of each gene with probability 1/n, rounded to whole genes. */
final class PolynomialMutation implements Mutation {
  private final MutationSites sites;
  private final SimulatedBinaryCrossover crossover;
  private final int largest;

  PolynomialMutation(Packings packings, SimulatedBinaryCrossover crossover) {
    this.crossover = crossover;
    sites = new MutationSites(packings.items);
    largest = packings.knapsacks;
  }

  @Override
  public void mutate(Draws draws, int[] genes, int offset) {
    int count = sites.draw(draws);
    for (int i = 0; i < count; i++) {
      double gene = crossover.unrounded(genes, offset, sites.get(i));
      double share = gene / largest;
      double u = draws.unit();
      double step =
          u <= 0.5
              ? root(2 * u + (1 - 2 * u) * power(1 - share)) - 1
              : 1 - root(2 * (1 - u) + (2 * u - 1) * power(share));
      genes[offset + sites.get(i)] = snap(gene + largest * step, largest);
    }
  }
}
