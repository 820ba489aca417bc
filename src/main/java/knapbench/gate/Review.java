package knapbench.gate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import knapbench.results.Mode;

/**
 * Why the pairs so far cannot be trusted, and the recipe that would mend that. Every check treats
 * base and head alike, so none can favour an alarm.
 */
record Review(String reason, Recipe better) {
  /** Beyond this share of the work in other threads, pinning one thread proves nothing. */
  private static final double HELPER_SHARE = 0.1;

  /** A fork that outlasts the other has the core to itself; keep that a small part. */
  private static final int ITERATION_PER_OVERRUN = 20;

  /** The fault of a new pair, if it has one that another recipe can mend. */
  static Optional<Review> of(Series earlier, Pair pair) {
    Recipe recipe = pair.recipe();
    boolean pinned = recipe.pairing() == Pairing.PINNED;
    if (pinned && worst(pair, Fork::helperShare) > HELPER_SHARE) {
      return Optional.of(new Review("it runs threads of its own", recipe.interleaved()));
    }
    if (!recipe.warmest() && earlier.id().mode() != Mode.SS && cold(earlier.counted(), pair)) {
      return Optional.of(new Review("a fork had not settled", recipe.warmer()));
    }
    double needed = ITERATION_PER_OVERRUN * worst(pair, Fork::overrunSeconds);
    if (pinned && needed > recipe.iterationSeconds()) {
      double longer = needed > Recipe.LONGEST_ITERATION / 2 ? 1 : 0.5;
      return Optional.of(
          new Review(
              "the forks fell out of step",
              needed > Recipe.LONGEST_ITERATION
                  ? recipe.interleaved()
                  : recipe.withIterationsOf(longer * Recipe.LONGEST_ITERATION)));
    }
    return Optional.empty();
  }

  private static boolean cold(List<Pair> earlier, Pair pair) {
    return cold(earlier, pair, Pair::base) || cold(earlier, pair, Pair::head);
  }

  private static boolean cold(List<Pair> earlier, Pair pair, Function<Pair, Fork> side) {
    Fork fork = side.apply(pair);
    return fork.stillSpeedingUp() || earlier.stream().map(side).anyMatch(fork::lags);
  }

  private static double worst(Pair pair, ToDoubleFunction<Fork> measure) {
    return Math.max(measure.applyAsDouble(pair.base()), measure.applyAsDouble(pair.head()));
  }
}
