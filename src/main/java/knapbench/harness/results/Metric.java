package knapbench.harness.results;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import org.apache.commons.statistics.descriptive.Mean;

/**
 * One measured quantity of a result. Any number in it may be NaN.
 *
 * @param score JMH's own summary
 * @param error JMH's 99.9% error bar, which pools iterations and so understates the uncertainty
 * @param forks the score of each iteration of each fork; empty for CSV, which does not hold them
 */
public record Metric(double score, double error, String unit, List<List<Double>> forks) {
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([.,'\\h])\\d{3}(?:\\1\\d{3}){0,5}(?!\\1)[.,]\\d+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(NaN|Infinity|(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?)");

  /** Copies the iterations. */
  public Metric {
    forks = forks.stream().<List<Double>>map(List::copyOf).toList();
  }

  /** The mean of each fork, or just the score where the file has no raw data. */
  public double[] forkMeans() {
    return forks.isEmpty()
        ? new double[] {score}
        : forks.stream().mapToDouble(fork -> Mean.of(unboxed(fork)).getAsDouble()).toArray();
  }

  /** This metric in another unit. The error bar keeps its share of the score. */
  Metric converted(String newUnit, DoubleUnaryOperator conversion) {
    double newScore = conversion.applyAsDouble(score);
    return new Metric(
        newScore,
        error / score * newScore,
        newUnit,
        forks.stream().map(fork -> fork.stream().map(conversion::applyAsDouble).toList()).toList());
  }

  /** Old versions of JMH put a middle dot before the names of profilers' metrics. */
  static String plainName(String name) {
    return name.startsWith("\u00B7") ? name.substring(1) : name;
  }

  /** A number as JMH writes it in any locale: with a decimal point or comma, and never grouped. */
  static double number(String text) {
    String plain = ungrouped(text).replace(',', '.').replace("INF", "Infinity");
    if (!NUMBER.matcher(plain).matches()) {
      throw new BadInputException("'" + text + "' is not a number");
    }
    return Double.parseDouble(plain);
  }

  /**
   * Drops a spreadsheet's marks between thousands, where a decimal mark leaves no doubt of them.
   */
  private static String ungrouped(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? text.replace(grouped.group(1), "") : text;
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
