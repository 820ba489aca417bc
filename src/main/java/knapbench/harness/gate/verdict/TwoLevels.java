package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import knapbench.harness.results.TEstimate;
import org.apache.commons.statistics.descriptive.Median;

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

  /** The clusters lie so many standard deviations of the middle one apart, at least. */
  private static final double SEPARATION = 4.5;

  /** The outer clusters' distances from the middle differ by at most this factor. */
  private static final double ASYMMETRY = 1.5;

  /** The levels that some pairs show, if they do. */
  static Optional<TwoLevels> in(List<Pair> pairs) {
    if (pairs.size() < TimingRule.FEWEST_PAIRS + 2) {
      return Optional.empty();
    }
    double middle =
        Median.withDefaults().evaluate(pairs.stream().mapToDouble(Pair::logRatio).toArray());
    double[] offsets = pairs.stream().mapToDouble(pair -> pair.logRatio() - middle).toArray();
    // A pair belongs to the nearest cluster.
    double reach =
        DoubleStream.of(offsets).map(Math::abs).filter(d -> d > LEAST_GAP).average().orElse(0) / 2;
    double[] below = DoubleStream.of(offsets).filter(d -> d < -reach).toArray();
    double[] above = DoubleStream.of(offsets).filter(d -> d > reach).toArray();
    List<Pair> like =
        pairs.stream().filter(pair -> Math.abs(pair.logRatio() - middle) <= reach).toList();
    // A large outer cluster means that one side is slow more often, which is a change.
    if (Math.min(below.length, above.length) == 0
        || like.size() < Math.max(TimingRule.FEWEST_PAIRS, Math.max(below.length, above.length))) {
      return Optional.empty();
    }
    double down = -TEstimate.of(below).mean();
    double up = TEstimate.of(above).mean();
    double spread = TEstimate.of(like.stream().mapToDouble(Pair::logRatio).toArray()).deviation();
    return Math.min(down, up) > Math.max(SEPARATION * spread, Math.max(down, up) / ASYMMETRY)
        ? Optional.of(new TwoLevels(like, Math.exp((down + up) / 2)))
        : Optional.empty();
  }

  String inWords() {
    return "the forks of both sides fall into two levels, "
        + Math.round(100 * (factor - 1))
        + "% apart; only like was compared with like";
  }
}
