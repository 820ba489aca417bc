package knapbench.harness.fork;

/**
 * When forks are stopped.
 *
 * @param stalled the seconds by which an iteration, or all single shots, may outlast the plan
 * @param overall the seconds that they may take in all
 */
public record TimeLimit(double stalled, double overall) {
  /** Never. */
  public static final TimeLimit NONE =
      new TimeLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
