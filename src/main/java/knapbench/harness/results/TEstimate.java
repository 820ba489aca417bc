package knapbench.harness.results;

import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An estimate of a mean, or of a difference of means, that follows Student's t. Every interval in
 * the harness comes from here.
 *
 * @param error the standard error; NaN with fewer than two samples
 */
public record TEstimate(double mean, double error, double degreesOfFreedom, int samples) {
  /** What the 95% interval leaves out on each side. */
  public static final double TAIL = 0.025;

  /** The mean of independent samples. */
  public static TEstimate of(double[] samples) {
    int n = samples.length;
    double error = n < 2 ? Double.NaN : Math.sqrt(Variance.of(samples).getAsDouble() / n);
    return new TEstimate(Mean.of(samples).getAsDouble(), error, Math.max(0, n - 1), n);
  }

  /**
   * The mean over rounds of {@code after} less {@code before}. With the logarithms of the forks'
   * costs this is the one estimate of a ratio, in {@code bench} and {@code gate} alike. Rounds that
   * only one side has are left out.
   */
  public static TEstimate overRounds(double[] before, double[] after) {
    return of(
        IntStream.range(0, Math.min(before.length, after.length))
            .mapToDouble(round -> after[round] - before[round])
            .toArray());
  }

  /**
   * For forks that did not run in rounds: the mean of {@code after} less that of {@code before}, by
   * Welch's t. The smaller sample is given at least the larger one's spread: two samples that agree
   * by chance would otherwise borrow the degrees of freedom of many, and raise false alarms.
   */
  public static TEstimate unpaired(double[] before, double[] after) {
    TEstimate first = of(before).spreadAtLeastAs(of(after));
    TEstimate second = of(after).spreadAtLeastAs(of(before));
    return second.combined(
        second.mean - first.mean,
        first.error,
        first.degreesOfFreedom,
        Math.min(first.samples, second.samples));
  }

  private TEstimate spreadAtLeastAs(TEstimate other) {
    return samples < other.samples && deviation() < other.deviation()
        ? new TEstimate(mean, other.deviation() / Math.sqrt(samples), degreesOfFreedom, samples)
        : this;
  }

  /** This with a further, known error that the samples cannot show, since they all share it. */
  public TEstimate widenedBy(double sharedError) {
    return combined(mean, sharedError, Double.POSITIVE_INFINITY, samples);
  }

  /** Adds an independent error, with the degrees of freedom of Welch and Satterthwaite. */
  private TEstimate combined(double newMean, double otherError, double otherFreedom, int count) {
    double a = error * error;
    double b = otherError * otherError;
    double freedom = (a + b) * (a + b) / (a * a / degreesOfFreedom + b * b / otherFreedom);
    return new TEstimate(
        newMean, Math.sqrt(a + b), a + b > 0 ? Math.min(freedom, 1000) : count - 1, count);
  }

  public boolean hasInterval() {
    return !Double.isNaN(error);
  }

  /** The mean with its 95% interval. */
  public Estimate interval() {
    return new Estimate(mean, mean - margin(), mean + margin(), samples);
  }

  /** The same for an estimate of a logarithm, on the scale of the quantity itself. */
  public Estimate exponential() {
    return new Estimate(
        Math.exp(mean), Math.exp(mean - margin()), Math.exp(mean + margin()), samples);
  }

  /** Half the width of the 95% interval. */
  public double margin() {
    return margin(TAIL);
  }

  /** How far the estimate strays to one side with this chance. */
  public double margin(double tail) {
    return hasInterval()
        ? error * TDistribution.of(degreesOfFreedom).inverseSurvivalProbability(tail)
        : Double.NaN;
  }

  /** The standard deviation of one sample. */
  public double deviation() {
    return error * Math.sqrt(samples);
  }

  /** The chance of an estimate so far in this direction, were the true mean zero. */
  public double pValue() {
    return mean == 0
        ? 0.5
        : TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(mean) / error);
  }

  /** What so many samples would show, if they had the same mean and spread. */
  public TEstimate projected(int count) {
    double scale = (count - 1.0) / (samples - 1);
    return new TEstimate(
        mean, error * Math.sqrt((double) samples / count), degreesOfFreedom * scale, count);
  }
}
