package knapbench.harness.gate;

import java.time.Duration;
import knapbench.harness.gate.verdict.Thresholds;

/**
 * How a gate measures and judges.
 *
 * @param budget for measuring; building comes on top
 * @param warmup the least of each fork
 * @param measureAll whether identical code is measured to a verdict too
 */
public record GateSettings(
    Thresholds thresholds, Duration budget, Duration warmup, boolean measureAll) {
  /** 5%, 10 minutes, 1 second. */
  public static final GateSettings DEFAULT =
      new GateSettings(Thresholds.of(0.05), Duration.ofMinutes(10), Duration.ofSeconds(1), false);
}
