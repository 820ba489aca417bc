package knapbench.harness.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Finds where a series of costs moved to a new level and stayed. It works on logarithms: spikes are
 * flattened, the series is cut into level stretches by least squares with a price on each cut, and
 * then every cut that is small or could be chance is taken out again. Quadratic in the length.
 */
final class ChangePoints {
  /** A level has to hold for this many readings. */
  private static final int LASTING = 3;

  private static final double SMALLEST_SHIFT = Math.log(1.05);
  private static final double LEAST_NOISE = 0.01;
  private static final double SPIKE_IN_DEVIATIONS = 4;

  /** The chance of a false shift, shared among all the places where one could be. */
  private static final double CHANCE = 0.005;

  private final int length;
  private final double noise;
  private final double[] sums;
  private final double[] squares;

  private ChangePoints(double[] logs) {
    length = logs.length;
    noise = Math.max(LEAST_NOISE, noise(logs));
    sums = new double[length + 1];
    squares = new double[length + 1];
    for (int i = 0; i < length; i++) {
      double value = withoutSpike(logs, i);
      sums[i + 1] = sums[i] + value;
      squares[i + 1] = squares[i] + value * value;
    }
  }

  /** The edges of the level stretches of these positive costs: 0, each shift, and the length. */
  static List<Integer> edges(double[] costs) {
    if (costs.length < 2 * LASTING) {
      return List.of(0, costs.length);
    }
    ChangePoints series = new ChangePoints(Arrays.stream(costs).map(Math::log).toArray());
    return series.prune(series.partition());
  }

  /** A standard deviation from the steps between neighbours, which shifts hardly disturb. */
  private static double noise(double[] logs) {
    double[] steps = new double[logs.length - 1];
    Arrays.setAll(steps, i -> Math.abs(logs[i + 1] - logs[i]));
    double normalQuartile = 0.6745;
    return Median.withDefaults().evaluate(steps) / normalQuartile / Math.sqrt(2);
  }

  /** Hampel's filter. The window's median follows a level that lasts, and no shorter one. */
  private double withoutSpike(double[] logs, int i) {
    int window = 2 * LASTING - 1;
    int from = Math.min(Math.max(0, i - window / 2), length - window);
    double median = Median.withDefaults().evaluate(Arrays.copyOfRange(logs, from, from + window));
    return Math.abs(logs[i] - median) > SPIKE_IN_DEVIATIONS * noise ? median : logs[i];
  }

  /** Optimal partitioning, by dynamic programming over the start of the last stretch. */
  private List<Integer> partition() {
    double price = 2 * noise * noise * Math.log(length);
    double[] best = new double[length + 1];
    int[] start = new int[length + 1];
    Arrays.fill(best, 1, length + 1, Double.POSITIVE_INFINITY);
    for (int to = LASTING; to <= length; to++) {
      for (int from = 0; from <= to - LASTING; from++) {
        double total = best[from] + scatter(from, to) + price;
        if (total < best[to]) {
          best[to] = total;
          start[to] = from;
        }
      }
    }
    List<Integer> edges = new ArrayList<>(List.of(length));
    while (edges.get(0) > 0) {
      edges.add(0, start[edges.get(0)]);
    }
    return edges;
  }

  /** Drops the least convincing cut, and judges the rest afresh, until all that remain hold. */
  private List<Integer> prune(List<Integer> edges) {
    while (edges.size() > 2) {
      int weakest =
          IntStream.range(1, edges.size() - 1)
              .boxed()
              .max(Comparator.comparingDouble(cut -> doubt(edges, cut)))
              .orElseThrow();
      if (doubt(edges, weakest) < CHANCE / length) {
        break;
      }
      edges.remove(weakest);
    }
    return edges;
  }

  /** The p-value of Student's t-test between the stretches at a cut; 1 if the shift is small. */
  private double doubt(List<Integer> edges, int cut) {
    int from = edges.get(cut - 1);
    int at = edges.get(cut);
    int to = edges.get(cut + 1);
    double shift = Math.abs(mean(at, to) - mean(from, at));
    int freedom = to - from - 2;
    double variance =
        Math.max((scatter(from, at) + scatter(at, to)) / freedom, LEAST_NOISE * LEAST_NOISE);
    double t = shift / Math.sqrt(variance / (at - from) + variance / (to - at));
    return shift < SMALLEST_SHIFT ? 1 : 2 * TDistribution.of(freedom).survivalProbability(t);
  }

  private double mean(int from, int to) {
    return (sums[to] - sums[from]) / (to - from);
  }

  /** The sum of squared deviations from the stretch's mean. */
  private double scatter(int from, int to) {
    return squares[to] - squares[from] - mean(from, to) * (sums[to] - sums[from]);
  }
}
