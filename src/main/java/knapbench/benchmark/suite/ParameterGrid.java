package knapbench.benchmark.suite;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import knapbench.harness.bench.Repetition;

/**
 * One entry of a suite: a benchmark at every combination of some parameter values. Immutable.
 *
 * @param benchmark class and method, such as {@code SearchBenchmark.run}
 * @param params the values that replace those in {@code @Param}, and JMH's {@link #THREADS}
 */
public record ParameterGrid(
    String benchmark, Repetition repetition, Map<String, List<String>> params) {
  /** Not a {@code @Param}: the number of threads that each run the benchmark for themselves. */
  public static final String THREADS = "threads";

  /** Copies the map, in its order: the first parameter changes slowest. */
  public ParameterGrid {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
  }

  static ParameterGrid of(String benchmark, Repetition repetition) {
    return new ParameterGrid(benchmark, repetition, Map.of());
  }

  ParameterGrid with(String param, Object... values) {
    Map<String, List<String>> more = new LinkedHashMap<>(params);
    more.put(param, Arrays.stream(values).map(String::valueOf).toList());
    return new ParameterGrid(benchmark, repetition, more);
  }
}
