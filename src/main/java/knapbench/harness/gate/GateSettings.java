package knapbench.harness.gate;

import java.time.Duration;

/**
 * How a gate measures and judges.
 *
 * @param threshold the slowdown that matters, as a share: 0.05 is 5%
 * @param budget for measuring; building comes on top
 * @param warmup the least of each fork
 * @param measureAll whether identical code is measured to a verdict too
 */
public record GateSettings(double threshold, Duration budget, Duration warmup, boolean measureAll) {
  /** 5%, 10 minutes, 1 second. */
  public static final GateSettings DEFAULT =
      new GateSettings(0.05, Duration.ofMinutes(10), Duration.ofSeconds(1), false);
}
