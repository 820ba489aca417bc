package knapbench.algorithm;

import static knapbench.algorithm.RealGenes.power;
import static knapbench.algorithm.RealGenes.root;
import static knapbench.algorithm.RealGenes.snap;

import knapbench.compute.Draws;

/** Deb's bounded simulated binary crossover, rounded to whole genes. */
final class SimulatedBinaryCrossover implements Crossover {
  private final int items;
  private final int largest;

  /** By the parents' distance d: the draws between which a child rounds back to its parent. */
  private final double[] staysFrom;

  private final double[] staysUpTo;

  /** Deb's alpha, by the room beyond a parent and the distance. */
  private final double[] alphas;

  SimulatedBinaryCrossover(int items, int largest) {
    this.items = items;
    this.largest = largest;
    staysFrom = new double[largest + 1];
    staysUpTo = new double[largest + 1];
    alphas = new double[(largest + 1) * (largest + 1)];
    for (int distance = 1; distance <= largest; distance++) {
      staysFrom[distance] = power(1 - 0.999 / distance);
      staysUpTo[distance] = 2 - 1 / power(1 + 0.999 / distance);
      for (int room = 0; room <= largest; room++) {
        alphas[room * (largest + 1) + distance] = 2 - 1 / power(1 + 2.0 * room / distance);
      }
    }
  }

  @Override
  public void cross(Draws draws, int[] genes, int mother, int father, int daughter, int son) {
    for (int gene = 0; gene < items; gene++) {
      int hers = genes[mother + gene];
      int his = genes[father + gene];
      if (hers != his && draws.coin()) {
        int low = Math.min(hers, his);
        int high = Math.max(hers, his);
        double u = draws.unit();
        int lower = snap((low + high - spread(low, high - low, u)) / 2, largest);
        int upper = snap((low + high + spread(largest - high, high - low, u)) / 2, largest);
        hers = draws.coin() ? upper : lower;
        his = lower + upper - hers;
      }
      genes[daughter + gene] = hers;
      genes[son + gene] = his;
    }
  }

  /** Beta times the distance, or just the distance where that rounds to the same gene. */
  private double spread(int room, int distance, double u) {
    double scaled = u * alphas[room * (largest + 1) + distance];
    if (scaled > staysFrom[distance] && scaled < staysUpTo[distance]) {
      return distance;
    }
    return distance * (scaled <= 1 ? root(scaled) : 1 / root(2 - scaled));
  }
}
