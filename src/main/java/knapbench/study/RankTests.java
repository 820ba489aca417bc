package knapbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.MannWhitney;
import knapbench.study.StudySummary.Wilcoxon;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Rank tests on tables of scores, where higher is better. */
public final class RankTests {
  private RankTests() {}

  /** Every pair of algorithms on one instance, from scores by {@code [algorithm][seed]}. */
  static List<MannWhitney> mannWhitney(List<String> algorithms, double[][] scores) {
    List<MannWhitney> tests = new ArrayList<>();
    for (int a = 0; a < scores.length; a++) {
      for (int b = a + 1; b < scores.length; b++) {
        MannWhitneyUTest.Result test = MannWhitneyUTest.withDefaults().test(scores[a], scores[b]);
        double a12 = test.getStatistic() / scores[a].length / scores[b].length;
        // Equal ranks may have no variance to divide by.
        double p = a12 == 0.5 ? 1 : Math.min(1, test.getPValue());
        tests.add(new MannWhitney(algorithms.get(a), algorithms.get(b), a12, p, p));
      }
    }
    double[] holm = holm(tests.stream().mapToDouble(MannWhitney::p).toArray());
    return IntStream.range(0, holm.length).mapToObj(i -> tests.get(i).corrected(holm[i])).toList();
  }

  /** From scores by {@code [instance][algorithm]}. Needs two algorithms or more. */
  public static Friedman friedman(List<String> algorithms, double[][] scores) {
    int k = algorithms.size();
    double middle = (k + 1) / 2.0;
    double[] sums = new double[k];
    double variation = 0;
    for (double[] row : scores) {
      double[] ranks = new NaturalRanking().apply(Arrays.stream(row).map(x -> -x).toArray());
      for (int a = 0; a < k; a++) {
        sums[a] += ranks[a];
        variation += square(ranks[a] - middle);
      }
    }
    Map<String, Double> meanRanks = new LinkedHashMap<>();
    double between = 0;
    for (int a = 0; a < k; a++) {
      meanRanks.put(algorithms.get(a), sums[a] / scores.length);
      between += square(sums[a] - scores.length * middle);
    }
    double statistic = variation == 0 ? 0 : (k - 1) * between / variation;
    return new Friedman(
        meanRanks, statistic, ChiSquaredDistribution.of(k - 1).survivalProbability(statistic));
  }

  /** The first algorithm against each other one. */
  public static List<Wilcoxon> wilcoxon(List<String> algorithms, double[][] scores) {
    List<SignedRanks> tests =
        IntStream.range(1, algorithms.size()).mapToObj(a -> signedRanks(scores, a)).toList();
    double[] holm = holm(tests.stream().mapToDouble(SignedRanks::p).toArray());
    List<Wilcoxon> results = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      SignedRanks test = tests.get(i);
      results.add(
          new Wilcoxon(
              algorithms.get(0), algorithms.get(i + 1), test.plus, test.minus, test.p, holm[i]));
    }
    return results;
  }

  /** Holm's step-down adjustment of p-values, in their own order. */
  static double[] holm(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparing(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double largest = 0;
    for (int place = 0; place < p.length; place++) {
      largest = Math.max(largest, (p.length - place) * p[rising.get(place)]);
      adjusted[rising.get(place)] = Math.min(1, largest);
    }
    return adjusted;
  }

  private static SignedRanks signedRanks(double[][] scores, int other) {
    double[] differences =
        Arrays.stream(scores).mapToDouble(row -> row[0] - row[other]).filter(d -> d != 0).toArray();
    if (differences.length == 0) {
      return new SignedRanks(0, 0, 1);
    }
    WilcoxonSignedRankTest.Result test = WilcoxonSignedRankTest.withDefaults().test(differences);
    double total = differences.length * (differences.length + 1.0) / 2;
    return new SignedRanks(test.getStatistic(), total - test.getStatistic(), test.getPValue());
  }

  private static double square(double x) {
    return x * x;
  }

  private record SignedRanks(double plus, double minus, double p) {}
}
