package knapbench.harness.fork;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;

/**
 * The iterations of a fork that runs as written. Those of a single shot have no length.
 *
 * @param leastWarmup after which the warm-up ends once the fork has settled; null if its author has
 *     fixed the count
 * @param warmups that count, or else the most
 * @param isCountStated whether the count is its author's; ours is less where invocations are long
 */
public record IterationPlan(
    @Nullable Duration leastWarmup,
    int warmups,
    Duration warmupLength,
    int count,
    Duration length,
    boolean isCountStated) {
  /** Those that the author of a single shot stated, or JMH's. */
  static IterationPlan ofShots(BenchmarkListEntry entry) {
    return new IterationPlan(
        null,
        entry.getWarmupIterations().orElse(Defaults.WARMUP_ITERATIONS_SINGLESHOT),
        Duration.ZERO,
        entry.getMeasurementIterations().orElse(Defaults.MEASUREMENT_ITERATIONS_SINGLESHOT),
        Duration.ZERO,
        true);
  }

  /** The least time of the warm-up. */
  public Duration warmup() {
    return leastWarmup == null ? warmupLength.multipliedBy(warmups) : leastWarmup;
  }

  /** The measured time. */
  public Duration time() {
    return length.multipliedBy(count);
  }

  /** The least time of all. */
  public Duration total() {
    return warmup().plus(time());
  }
}
