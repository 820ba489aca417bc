package knapbench.harness.fork;

import java.util.concurrent.TimeUnit;
import knapbench.harness.Tuning;
import org.openjdk.jmh.runner.Defaults;

/**
 * When forks are stopped.
 *
 * @param stalled the seconds by which an iteration, or all single shots, may outlast the plan
 * @param overall the seconds that they may take in all
 * @param idle the same as {@code stalled}, for a fork that uses no processor meanwhile
 */
public record TimeLimit(double stalled, double overall, double idle) {
  /** Never. */
  public static final TimeLimit NONE =
      new TimeLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** One that is the same for a fork that only waits. */
  public TimeLimit(double stalled, double overall) {
    this(stalled, overall, stalled);
  }

  /**
   * The benchmark's {@code @Timeout}; or else JMH's usual one, and less for one that only waits.
   */
  public static TimeLimit of(ForkPlan plan) {
    var stated = plan.entry().getTimeout();
    double timeout =
        (double) stated.orElse(Defaults.TIMEOUT).convertTo(TimeUnit.MILLISECONDS) / 1000;
    int iterations =
        plan.isSingleShot() ? plan.iterations().warmups() + plan.iterations().count() : 1;
    return new TimeLimit(
        timeout * iterations,
        Double.POSITIVE_INFINITY,
        iterations * (stated.hasValue() ? timeout : Tuning.IDLE_SECONDS));
  }
}
