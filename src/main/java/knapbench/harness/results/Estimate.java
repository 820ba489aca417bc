package knapbench.harness.results;

/**
 * A figure with its 95% interval.
 *
 * @param low NaN, like {@code high}, with fewer than two samples
 */
public record Estimate(double mean, double low, double high, int samples) {
  /** Whether there were enough samples for an interval. */
  public boolean hasInterval() {
    return !Double.isNaN(low);
  }
}
