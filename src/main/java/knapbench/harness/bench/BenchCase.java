package knapbench.harness.bench;

import java.time.Duration;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.BenchmarkId;

/** One benchmark with every parameter fixed: one row of the results. */
public record BenchCase(ForkPlan fork, Timing timing) {
  public BenchmarkId id() {
    return fork.id();
  }

  /** About how long all its forks take. */
  public Duration expected() {
    return timing.expected(fork.iteration()).multipliedBy(timing.forks());
  }
}
