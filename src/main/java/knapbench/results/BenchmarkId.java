package knapbench.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What makes two results measurements of the same thing.
 *
 * @param benchmark the method's full name
 * @param params held in order of name
 */
public record BenchmarkId(String benchmark, Mode mode, int threads, Map<String, String> params) {
  /** Copies the parameters. */
  public BenchmarkId {
    params = Collections.unmodifiableMap(new TreeMap<>(params));
  }

  /** Class and method without the package: {@code Sorting.radix}. */
  public String shortName() {
    return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
  }

  /** A name for people: {@code Sorting.radix size=800 threads=2}. */
  public String label() {
    return shortName()
        + params.entrySet().stream()
            .map(param -> " " + param.getKey() + "=" + param.getValue())
            .collect(Collectors.joining())
        + (threads == 1 ? "" : " threads=" + threads);
  }
}
