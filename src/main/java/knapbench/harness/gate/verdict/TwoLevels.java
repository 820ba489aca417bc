package knapbench.harness.gate.verdict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Forks of the same code can fall into a fast and a slow level, because the JIT compiles methods in
 * no fixed order and inlines them or not by the size that they then have.
 *
 * <p>If both sides have two levels, the pairs' ratios form three clusters at equal distances: fast
 * against slow, like against like, and slow against fast. Two clusters prove nothing, since either
 * could be the middle one.
 *
 * @param like the pairs whose forks are of the same level, in order
 * @param factor by which the levels differ
 */
record TwoLevels(List<Pair> like, double factor) {
  /** Levels that are closer, as a log ratio, do no more harm than noise. */
  private static final double LEAST_GAP = Math.log(1.1);

  /** A gap between clusters is so many times as wide as the middle one, at least. */
  private static final double SEPARATION = 1.5;

  /** The outer clusters' distances from the middle differ by at most this factor. */
  private static final double ASYMMETRY = 1.5;

  /** The levels that some pairs show, if they do. */
  static Optional<TwoLevels> in(List<Pair> pairs) {
    double[] sorted = pairs.stream().mapToDouble(Pair::logRatio).sorted().toArray();
    int n = sorted.length;
    if (n < TimingRule.FEWEST_PAIRS + 2) {
      return Optional.empty();
    }
    // The middle cluster lies between the two widest gaps.
    int[] edges =
        IntStream.range(1, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sorted[i - 1] - sorted[i]))
            .limit(2)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    int from = edges[0];
    int to = edges[1];
    double gap = Math.min(sorted[from] - sorted[from - 1], sorted[to] - sorted[to - 1]);
    double below = mean(sorted, from, to) - mean(sorted, 0, from);
    double above = mean(sorted, to, n) - mean(sorted, from, to);
    // A large outer cluster means that one side is slow more often, which is a change.
    boolean found =
        to - from >= Math.max(TimingRule.FEWEST_PAIRS, Math.max(from, n - to))
            && gap > Math.max(LEAST_GAP, SEPARATION * (sorted[to - 1] - sorted[from]))
            && Math.max(below, above) < ASYMMETRY * Math.min(below, above);
    List<Pair> like =
        pairs.stream()
            .filter(pair -> pair.logRatio() >= sorted[from] && pair.logRatio() <= sorted[to - 1])
            .toList();
    return found
        ? Optional.of(new TwoLevels(like, Math.exp((below + above) / 2)))
        : Optional.empty();
  }

  String inWords() {
    return "the forks of both sides fall into two levels, "
        + Math.round(100 * (factor - 1))
        + "% apart; only like was compared with like";
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).average().orElseThrow();
  }
}
