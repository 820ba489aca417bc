package knapbench.harness.gate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.TEstimate;

/**
 * Why the pairs so far cannot be trusted, and the recipe that would mend that. Every check treats
 * base and head alike, so none can favour an alarm.
 */
record PairRejection(String reason, PairSettings better) {
  /** Beyond this share of the work in other threads, pinning one thread proves nothing. */
  private static final double HELPER_SHARE = 0.1;

  /** Below this, most of the scheduler's switches fall outside the timed code. */
  private static final double TIMED_SHARE = 0.5;

  /** Shares of the core that differ by this much are no accident, even in one pair. */
  private static final double GROSS_IMBALANCE = 0.25;

  /**
   * The fault of a new pair, if it has one that another recipe can mend.
   *
   * @param threshold the slowdown that matters
   */
  static Optional<PairRejection> of(Series earlier, Pair pair, double threshold) {
    PairSettings recipe = pair.recipe();
    Optional<String> unsound =
        recipe.pairing() == Pairing.PINNED
            ? againstPinning(earlier, pair, threshold)
            : Optional.empty();
    if (unsound.isPresent()) {
      return unsound.map(reason -> new PairRejection(reason, recipe.with(Pairing.INTERLEAVED)));
    }
    if (!recipe.warmest() && earlier.id().mode() != JmhMode.SS && cold(earlier.counted(), pair)) {
      return Optional.of(new PairRejection("a fork had not settled", recipe.warmer()));
    }
    return Optional.empty();
  }

  private static Optional<String> againstPinning(Series earlier, Pair pair, double threshold) {
    if (pair.setAside() != null) {
      return Optional.of(pair.setAside());
    }
    if (Math.max(pair.base().helperShare(), pair.head().helperShare()) > HELPER_SHARE) {
      return Optional.of("it runs threads of its own");
    }
    if (pair.invocationFixture()
        && Math.min(pair.base().timedShare(), pair.head().timedShare()) < TIMED_SHARE) {
      return Optional.of("its fixtures take most of the time");
    }
    // While one fork waits, in a fixture or for its collector, the other has the core alone.
    TEstimate imbalance =
        TEstimate.trimmed(
            earlier.plus(pair).counted().stream()
                .mapToDouble(p -> 2 * (p.head().coreShare() - p.base().coreShare()))
                .toArray());
    double least =
        imbalance.hasInterval()
            ? Math.min(GROSS_IMBALANCE, threshold + imbalance.margin())
            : GROSS_IMBALANCE;
    return Math.abs(imbalance.mean()) > least
        ? Optional.of("one fork had more of the core than the other")
        : Optional.empty();
  }

  private static boolean cold(List<Pair> earlier, Pair pair) {
    return cold(earlier, pair, Pair::base) || cold(earlier, pair, Pair::head);
  }

  private static boolean cold(List<Pair> earlier, Pair pair, Function<Pair, ForkResult> side) {
    ForkResult fork = side.apply(pair);
    return fork.stillSpeedingUp() || earlier.stream().map(side).anyMatch(fork::lags);
  }
}
