package knapbench.harness.bench;

import java.time.Duration;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.BenchmarkId;

/** One benchmark with every parameter fixed: one row of the results. */
public record BenchCase(ForkPlan fork, int forks) {
  /** What a fork usually takes to start, and to settle after the least warm-up. */
  private static final Duration START = Duration.ofMillis(1_500);

  public BenchmarkId id() {
    return fork.id();
  }

  /** About how long all its forks take, if it earns the short cuts that it may. */
  public Duration expected() {
    return expected(forks);
  }

  /** The same for its first so many. */
  Duration expected(int some) {
    Duration written = START.plus(fork.iterations().total());
    if (some == 0 || fork.obstacle().isPresent()) {
      return written.multipliedBy(some);
    }
    Duration later = START.plus(fork.shortened().iterations().total());
    return written.plus(fork.controlTurns()).plus(later.multipliedBy(some - 1));
  }
}
