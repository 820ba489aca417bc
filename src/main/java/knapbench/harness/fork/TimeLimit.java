package knapbench.harness.fork;

/**
 * When forks are stopped.
 *
 * @param stalled the seconds that they may go without finishing an iteration
 * @param overall the seconds that they may take in all
 */
public record TimeLimit(double stalled, double overall) {
  /** Never. */
  public static final TimeLimit NONE =
      new TimeLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** What is left after so many seconds. */
  public TimeLimit after(double seconds) {
    return new TimeLimit(stalled, overall - seconds);
  }
}
