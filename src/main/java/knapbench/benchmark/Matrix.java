package knapbench.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One entry of a suite: a benchmark at every combination of some parameter values. Immutable.
 *
 * @param benchmark class and method, such as {@code SearchBenchmark.run}
 * @param params the values that replace those in {@code @Param}, and JMH's {@link #THREADS}
 */
public record Matrix(String benchmark, Timing timing, Map<String, List<String>> params) {
  /** Not a {@code @Param}: the number of threads that each run the benchmark for themselves. */
  public static final String THREADS = "threads";

  /**
   * The parameter that marks and names a baseline. A baseline is compared with every other result
   * whose method has the same name and that agrees with it on the parameters they share.
   */
  public static final String BASELINE = "baseline";

  /** Copies the map, in its order: the first parameter changes slowest. */
  public Matrix {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
  }

  static Matrix of(String benchmark, Timing timing) {
    return new Matrix(benchmark, timing, Map.of());
  }

  Matrix with(String param, Object... values) {
    Map<String, List<String>> more = new LinkedHashMap<>(params);
    more.put(param, Arrays.stream(values).map(String::valueOf).toList());
    return new Matrix(benchmark, timing, more);
  }
}
