package knapbench.algorithm.operator;

import static knapbench.algorithm.operator.RealGenes.power;
import static knapbench.algorithm.operator.RealGenes.root;
import static knapbench.algorithm.operator.RealGenes.snap;

import java.util.Arrays;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * Deb's bounded simulated binary crossover. It writes rounded genes, and can give the real value of
 * one afterwards, for mutation to start from. One for each thread.
 */
public final class SimulatedBinaryCrossover implements Crossover {

  private final int largest;

  /** By the parents' distance d: the draws between which a child rounds back to its parent. */
  private final double[] staysFrom;

  private final double[] staysUpTo;

  /** Deb's alpha, by the room beyond a parent and the distance. */
  private final double[] alphas;

  /** A row with 1 for each gene of the last pair that was crossed. */
  private final int[] crossed;

  /** By gene that was crossed: the parents' values, and the draw. */
  private final int[] lows;

  private final int[] highs;
  private final double[] chances;

  /** By gene, the offset of the child that got the upper value. */
  private final int[] upperChildren;

  public SimulatedBinaryCrossover(int items, int largest) {
    crossed = new int[GeneLayout.words(items)];
    this.largest = largest;
    lows = new int[items];
    highs = new int[items];
    chances = new double[items];
    upperChildren = new int[items];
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
  public void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    copy(genes, parent1, parent2, child1, child2, extent);
    long bits = 0;
    for (int word = 0; word < crossed.length; word++) {
      if (word % GeneLayout.BLOCK == 0) {
        bits = rng.bits();
      }
      int differing = GeneLayout.packed(genes[parent1 + word] ^ genes[parent2 + word]);
      crossed[word] = differing & UniformCrossover.coins(bits, word);
      // Takes the lowest bit that is set, and then clears it.
      for (int rest = crossed[word]; rest != 0; rest &= rest - 1) {
        int gene =
            GeneLayout.GENES_PER_WORD * word + Integer.numberOfTrailingZeros(rest) / Byte.SIZE;
        crossGene(rng, genes, child1, child2, gene);
      }
    }
  }

  private void crossGene(RandomStream rng, int[] genes, int child1, int child2, int gene) {
    int gene1 = GeneLayout.get(genes, child1, gene);
    int gene2 = GeneLayout.get(genes, child2, gene);
    lows[gene] = Math.min(gene1, gene2);
    highs[gene] = Math.max(gene1, gene2);
    chances[gene] = rng.unit();
    int upper = rng.coin() ? child1 : child2;
    int lower = child1 + child2 - upper;
    upperChildren[gene] = upper;
    GeneLayout.set(genes, upper, gene, rounded(upper, gene));
    GeneLayout.set(genes, lower, gene, rounded(lower, gene));
  }

  @Override
  public void copy(int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    Crossover.super.copy(genes, parent1, parent2, child1, child2, extent);
    Arrays.fill(crossed, 0);
  }

  /** A gene of a child of the last pair, before rounding. */
  double unrounded(int[] genes, int child, int gene) {
    return GeneLayout.get(crossed, 0, gene) == 0
        ? GeneLayout.get(genes, child, gene)
        : real(child, gene);
  }

  /** Most draws round back to the parent on the child's side, which takes no root to tell. */
  private int rounded(int child, int gene) {
    int distance = highs[gene] - lows[gene];
    double scaled = scaledChance(child, gene);
    if (scaled > staysFrom[distance] && scaled < staysUpTo[distance]) {
      return child == upperChildren[gene] ? highs[gene] : lows[gene];
    }
    return snap(real(child, gene), largest);
  }

  private double real(int child, int gene) {
    double scaled = scaledChance(child, gene);
    double spread =
        (highs[gene] - lows[gene]) * (scaled <= 1 ? root(scaled) : 1 / root(2 - scaled));
    double value =
        (lows[gene] + highs[gene] + (child == upperChildren[gene] ? spread : -spread)) / 2;
    return Math.min(largest, Math.max(0, value));
  }

  private double scaledChance(int child, int gene) {
    int room = child == upperChildren[gene] ? largest - highs[gene] : lows[gene];
    return chances[gene] * alphas[room * (largest + 1) + highs[gene] - lows[gene]];
  }
}
