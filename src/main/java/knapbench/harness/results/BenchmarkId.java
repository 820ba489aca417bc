package knapbench.harness.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;

/**
 * What makes two results measurements of the same thing.
 *
 * @param benchmark the method's full name
 * @param params held in order of name
 */
public record BenchmarkId(String benchmark, JmhMode mode, int threads, Map<String, String> params) {
  /** Copies the parameters, and checks the rest, since it comes from files. */
  public BenchmarkId {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1");
    }

    params = Collections.unmodifiableMap(new TreeMap<>(params));
  }

  /**
   * Whether this may be how JMH's table shows another. It drops the packages that all benchmarks
   * share, cuts the rest to a letter, and does not name the threads.
   */
  public boolean abbreviates(BenchmarkId full) {
    String[] own = benchmark.split("\\.", -1);
    String[] other = full.benchmark.split("\\.", -1);
    int dropped = other.length - own.length;
    return mode == full.mode
        && params.equals(full.params)
        && threads == 1
        && dropped >= 0
        && IntStream.range(0, own.length)
            .allMatch(
                i ->
                    own[i].equals(other[dropped + i])
                        || (i < own.length - 2
                            && own[i].length() == 1
                            && other[dropped + i].startsWith(own[i])));
  }

  /** One member of this group, named as JMH names it. */
  public BenchmarkId ofMember(String name) {
    return new BenchmarkId(benchmark + ":" + name, mode, threads, params);
  }

  /** The full name of the method's class. */
  public String className() {
    return benchmark.substring(0, Math.max(0, benchmark.lastIndexOf('.')));
  }

  /** The method's own name. */
  public String method() {
    return benchmark.substring(benchmark.lastIndexOf('.') + 1);
  }

  /** The operations that end in the time of one: a throughput already counts all threads. */
  public int concurrentOps() {
    return mode == JmhMode.THRPT ? 1 : threads;
  }

  /** Turns a cost into the time that one thread takes, which differs for a throughput. */
  public int threadsPerOp() {
    return threads / concurrentOps();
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
