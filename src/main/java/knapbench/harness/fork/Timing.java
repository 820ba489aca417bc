package knapbench.harness.fork;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import knapbench.harness.Tuning;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Our warm-up and measured time for a fork. Each applies where a benchmark's author stated none,
 * and everywhere if it overrides.
 *
 * @param warmup the least; more follows until the fork has settled, up to {@code longestWarmup}
 */
public record Timing(
    Duration warmup,
    Duration longestWarmup,
    boolean overridesWarmup,
    Duration time,
    boolean overridesTime) {
  /** One that gives way to an author's. */
  public static Timing usual(Duration warmup, Duration time) {
    return new Timing(warmup, warmup.multipliedBy(Tuning.LONGEST_WARMUP), false, time, false);
  }

  /** This with the values that a user has chosen, if any. */
  public Timing chosen(Optional<Duration> newWarmup, Optional<Duration> newTime) {
    return new Timing(
        newWarmup.orElse(warmup),
        newWarmup.map(least -> least.multipliedBy(Tuning.LONGEST_WARMUP)).orElse(longestWarmup),
        overridesWarmup || newWarmup.isPresent(),
        newTime.orElse(time),
        overridesTime || newTime.isPresent());
  }

  /** This in place of whatever an author stated. */
  public Timing overriding() {
    return new Timing(warmup, longestWarmup, true, time, true);
  }

  /**
   * The same for a fork that settles sooner, and is measured for so long. A chosen warm-up holds.
   */
  public Timing screening(Duration measured) {
    Duration least = overridesWarmup ? warmup : shorter(warmup, Tuning.SCREENING);
    return new Timing(least, longestWarmup, true, measured, true);
  }

  /** The iterations of a benchmark that is no single shot. */
  IterationPlan iterations(BenchmarkListEntry entry, boolean hasIterationFixture) {
    Optional<Duration> length = stated(entry.getMeasurementTime().orElse(null));
    Integer count = overridesTime ? null : entry.getMeasurementIterations().orElse(null);
    Duration each = length.orElse(Tuning.ITERATION);
    if (overridesTime || (length.isEmpty() && count == null)) {
      each = shorter(each, time);
    }

    Optional<Duration> warmupLength = stated(entry.getWarmupTime().orElse(null));
    Integer warmups = overridesWarmup ? null : entry.getWarmupIterations().orElse(null);
    // Short iterations show sooner that a fork is warm, but a fixture is meant to run seldom.
    Duration ours = hasIterationFixture ? shorter(each, warmup) : Tuning.TURN;
    Duration warmupEach =
        overridesWarmup
            ? shorter(warmupLength.orElse(ours), ours)
            : warmupLength.orElse(warmups == null ? ours : Tuning.ITERATION);
    return new IterationPlan(
        warmups == null ? warmup : null,
        warmups == null ? fitting(longestWarmup, warmupEach) : warmups,
        warmupEach,
        count == null ? fitting(time, each) : count,
        each,
        count != null);
  }

  private static Optional<Duration> stated(@Nullable TimeValue time) {
    return Optional.ofNullable(time)
        .map(value -> Duration.ofNanos(Math.max(1, value.convertTo(TimeUnit.NANOSECONDS))));
  }

  private static Duration shorter(Duration a, Duration b) {
    return a.compareTo(b) < 0 ? a : b;
  }

  private static int fitting(Duration all, Duration each) {
    return (int) Math.max(1, Math.round((double) all.toNanos() / (double) each.toNanos()));
  }
}
