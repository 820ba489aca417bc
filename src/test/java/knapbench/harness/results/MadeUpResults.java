package knapbench.harness.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Results from a label such as "Search.run instance=Q1", and one time in ns for each fork. */
public final class MadeUpResults {
  private MadeUpResults() {}

  public static JmhResult result(String label, int threads, double... forks) {
    return result(id(label, threads), forks);
  }

  public static JmhResult result(BenchmarkId id, double... forks) {
    List<List<Double>> iterations = Arrays.stream(forks).mapToObj(List::of).toList();
    Metric nanos = new Metric(Arrays.stream(forks).average().orElseThrow(), 0, "ns/op", iterations);
    return new JmhResult(id, null, null, null, List.of(), Double.NaN, 1, nanos, Map.of());
  }

  public static BenchmarkId id(String label, int threads) {
    String[] words = label.split(" ", -1);
    Map<String, String> params =
        Arrays.stream(words, 1, words.length)
            .map(word -> word.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return new BenchmarkId(words[0], JmhMode.AVGT, threads, params);
  }
}
