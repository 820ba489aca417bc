package knapbench.harness.bench;

import java.time.Duration;
import knapbench.harness.fork.Timing;

/** How many forks a benchmark gets, one in each round, and how long each runs. */
public record Repetition(int forks, Timing timing) {
  /** One from seconds, which override the benchmark's annotations. */
  public static Repetition of(int forks, double warmupSeconds, double measuredSeconds) {
    return new Repetition(
        forks, Timing.usual(duration(warmupSeconds), duration(measuredSeconds)).overriding());
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
