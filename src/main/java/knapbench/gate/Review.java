package knapbench.gate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import knapbench.results.Mode;

/**
 * Why the pairs so far cannot be trusted, and the recipe that would mend that. Every check treats
 * base and head alike, so none can favour an alarm.
 */
record Review(String reason, Recipe better) {
  /** Beyond this share of the work in other threads, pinning one thread proves nothing. */
  private static final double HELPER_SHARE = 0.1;

  /** The fault of a new pair, if it has one that another recipe can mend. */
  static Optional<Review> of(Series earlier, Pair pair) {
    Recipe recipe = pair.recipe();
    double helperShare = Math.max(pair.base().helperShare(), pair.head().helperShare());
    if (recipe.pairing() == Pairing.PINNED && helperShare > HELPER_SHARE) {
      return Optional.of(new Review("it runs threads of its own", recipe.interleaved()));
    }
    if (!recipe.warmest() && earlier.id().mode() != Mode.SS && cold(earlier.counted(), pair)) {
      return Optional.of(new Review("a fork had not settled", recipe.warmer()));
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
}
