package knapbench.harness.bench;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import knapbench.harness.fork.Alone;

/**
 * How long one benchmark is measured.
 *
 * @param warmup the least of each fork; more follows until it has settled
 * @param measurement of each fork, over all its turns
 */
public record Timing(int forks, Duration warmup, Duration measurement) {
  /** What a fork usually takes to start, and to settle after the least warm-up. */
  private static final Duration START = Duration.ofMillis(2_500);

  /** A timing from seconds. */
  public static Timing of(int forks, double warmupSeconds, double measuredSeconds) {
    return new Timing(
        forks,
        Duration.ofMillis(Math.round(1000 * warmupSeconds)),
        Duration.ofMillis(Math.round(1000 * measuredSeconds)));
  }

  /** About how long one fork takes, if an invocation is much shorter than a turn. */
  Duration expected(Duration turn) {
    Duration warming = Collections.max(List.of(warmup, turn.multipliedBy(2)));
    Duration turns =
        Collections.max(List.of(measurement, turn.multipliedBy(Alone.FEWEST_ITERATIONS)));
    return START.plus(warming).plus(turns);
  }
}
