package knapbench.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/** Random choices, each using up the same draws as in the kernels. */
final class Sampling {
  private Sampling() {}

  /** Uniform in [0, bound) without {@code except}. */
  static int other(RandomStream rng, int bound, int except) {
    int drawn = rng.below(bound - 1);
    return drawn < except ? drawn : drawn + 1;
  }

  /** Draws until there are {@code count} different numbers. */
  static List<Integer> distinct(int count, IntSupplier draw) {
    List<Integer> numbers = new ArrayList<>();
    while (numbers.size() < count) {
      int number = draw.getAsInt();
      if (!numbers.contains(number)) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  /** Shuffles the first {@code count} places of the permutation, and returns a copy of them. */
  static <T> List<T> deal(RandomStream rng, List<T> permutation, int count) {
    for (int place = 0; place < count; place++) {
      Collections.swap(permutation, place, place + rng.below(permutation.size() - place));
    }
    return new ArrayList<>(permutation.subList(0, count));
  }

  /** Each of n genes with probability 1/n: a binomial count, then that many genes. */
  static List<Integer> mutationSites(RandomStream rng, int n) {
    double chance = rng.unit();
    int count = 0;
    for (double ways = 1; count < n; count++) {
      chance -= ways * Math.pow(1.0 / n, count) * Math.pow(1 - 1.0 / n, n - count);
      if (chance < 0) {
        break;
      }
      ways *= (n - count) / (count + 1.0);
    }
    return distinct(count, () -> rng.below(n));
  }

  /**
   * For each gene, a number of 8 random bits. Long packings get none for the end that all the given
   * ones leave unpacked, where the child does too.
   */
  static int[] bytes(RandomStream rng, int items, List<Packing> sources) {
    int[] words = new int[GeneLayout.stride(items)];
    int end = items;
    while (GeneLayout.skipsTails(words.length) && end > 0 && allLeaveOut(sources, end - 1)) {
      end--;
    }
    rng.fill(words, GeneLayout.words(end));
    return GeneLayout.unpack(words, 0, items);
  }

  private static boolean allLeaveOut(List<Packing> packings, int item) {
    return packings.stream().allMatch(packing -> packing.gene(item) == 0);
  }
}
