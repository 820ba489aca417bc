package knapbench.harness.results;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.descriptive.Mean;

/**
 * One measured quantity of a result. Any number in it may be NaN.
 *
 * @param score JMH's own summary
 * @param error JMH's 99.9% error bar, which pools iterations and so understates the uncertainty
 * @param forks the score of each iteration of each fork; empty for CSV, which does not hold them
 * @param rounding the most by which the file's digits may miss a score; 0 if it has them all
 * @param forkScores JMH's score for each fork
 */
public record Metric(
    double score,
    double error,
    String unit,
    List<List<Double>> forks,
    double rounding,
    List<Double> forkScores) {
  /** Copies the lists. */
  public Metric {
    forks = forks.stream().<List<Double>>map(List::copyOf).toList();
    forkScores = List.copyOf(forkScores);
  }

  /**
   * A metric whose forks score the mean of their iterations, as all do but those of sample mode.
   */
  public Metric(
      double score, double error, String unit, List<List<Double>> forks, double rounding) {
    this(
        score,
        error,
        unit,
        forks,
        rounding,
        forks.stream().map(fork -> Mean.of(unboxed(fork)).getAsDouble()).toList());
  }

  /** A metric with all its digits. */
  public Metric(double score, double error, String unit, List<List<Double>> forks) {
    this(score, error, unit, forks, 0);
  }

  /** The most by which rounding may have moved the logarithm of the score. */
  public double logRounding() {
    return rounding == 0 ? 0 : -Math.log1p(-Math.min(0.5, rounding / Math.abs(score)));
  }

  /** The score of each fork, or just that of all where the file has no raw data. */
  public double[] forkMeans() {
    return forks.isEmpty() ? new double[] {score} : unboxed(forkScores);
  }

  /** This metric in another unit. The error bar and the rounding keep their shares of the score. */
  public Metric converted(String newUnit, DoubleUnaryOperator conversion) {
    double newScore = conversion.applyAsDouble(score);
    return new Metric(
        newScore,
        error / score * newScore,
        newUnit,
        forks.stream().map(fork -> fork.stream().map(conversion::applyAsDouble).toList()).toList(),
        rounding == 0 ? 0 : rounding / score * newScore,
        forkScores.stream().map(conversion::applyAsDouble).toList());
  }

  /** Old versions of JMH put a middle dot before the names of profilers' metrics. */
  public static String plainName(String name) {
    return name.startsWith("\u00B7") ? name.substring(1) : name;
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
