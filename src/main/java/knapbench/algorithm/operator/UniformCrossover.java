package knapbench.algorithm.operator;

import static knapbench.compute.GeneLayout.BLOCK;
import static knapbench.compute.GeneLayout.ONES;

import knapbench.compute.ComputePath;
import knapbench.compute.RandomStream;

/**
 * Swaps each gene with probability one half. A block takes one draw, a bit for each gene: word w
 * takes bit w / 2 of each byte of the draw's low half if w is even, and else of its high half.
 */
public class UniformCrossover implements Crossover {
  UniformCrossover() {}

  public static Crossover of(ComputePath path) {
    return path.usesVectors() ? VectorUniformCrossover.create() : new UniformCrossover();
  }

  /** A word of coins, 0 or 1 for each gene, from the draw of its block. */
  static int coins(long bits, int word) {
    return (int) (bits >>> (Integer.SIZE * (word & 1) + word % BLOCK / 2)) & ONES;
  }

  @Override
  public void cross(
      RandomStream rng, int[] genes, int parent1, int parent2, int child1, int child2, int extent) {
    long bits = 0;
    for (int word = 0; word < extent; word++) {
      if (word % BLOCK == 0) {
        bits = rng.bits();
      }
      int first = genes[parent1 + word];
      int second = genes[parent2 + word];
      // The bits in which the parents differ, for the genes whose coin is 1.
      int swap = (first ^ second) & coins(bits, word) * 0xff;
      genes[child1 + word] = first ^ swap;
      genes[child2 + word] = second ^ swap;
    }
  }
}
