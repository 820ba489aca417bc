package knapbench.harness.gate;

import java.time.Duration;
import java.util.Optional;
import knapbench.harness.Tuning;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Timing;
import knapbench.harness.gate.verdict.Thresholds;

/**
 * How a gate measures and judges.
 *
 * @param budget for measuring; building comes on top
 * @param conduct what is known of every benchmark beforehand
 * @param measureAll whether identical code is measured to a verdict too
 */
public record GateSettings(
    Thresholds thresholds,
    Duration budget,
    Timing timing,
    ForkPlan.Conduct conduct,
    boolean measureAll) {
  /** 5%, 10 minutes, and a second of warm-up where an author stated none. */
  public static final GateSettings DEFAULT =
      new GateSettings(
          Thresholds.of(0.05),
          Duration.ofMinutes(10),
          Timing.usual(Duration.ofSeconds(1), Tuning.PAIR_TIME),
          ForkPlan.Conduct.UNKNOWN,
          false);

  /** The usual timing, with these. */
  public static GateSettings of(Thresholds thresholds, Duration budget, boolean measureAll) {
    return new GateSettings(thresholds, budget, DEFAULT.timing, DEFAULT.conduct, measureAll);
  }

  /** This for benchmarks that are known to suit turns, and our timing. */
  public GateSettings forSelfContained() {
    return new GateSettings(
        thresholds, budget, timing.overriding(), ForkPlan.Conduct.SELF_CONTAINED, measureAll);
  }

  /** This with the user's warm-up, if they chose one. */
  public GateSettings withWarmup(Optional<Duration> warmup) {
    return new GateSettings(
        thresholds, budget, timing.chosen(warmup, Optional.empty()), conduct, measureAll);
  }
}
