package knapbench.harness.bench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import knapbench.Names;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of a result file: its figures, and the ratios within it.
 *
 * @param baseline what the user chose to take the ratios against
 * @param controls those that were left out of the ratios, since they seem to do nothing
 * @param failures the causes, by the benchmarks' names
 */
public record BenchSummary(
    String format,
    int version,
    String file,
    @Nullable Environment environment,
    List<Row> results,
    List<Speedup> speedups,
    @Nullable String baseline,
    List<BenchmarkId> controls,
    Map<String, String> failures) {
  /**
   * One result. An operation's time is that of one thread; the rate counts all threads.
   *
   * @param operation what one operation is, such as "evaluation"
   * @param low with {@code high}, the 95% interval of the time; null for a single fork
   * @param unsettledForks those that had not finished warming up, counted from 1
   * @param allocates whether it must not allocate, and yet does
   * @param meanNanosPerOp over all turns, counted or not; null, like {@code quietShare}, without
   *     turns
   * @param notes how it was measured, where that is not the usual way
   * @param schedule null for a result that is not from {@code bench}
   * @param obstacle why it was measured as written; null in turns, and in files up to release 1.2.0
   * @param shortened whether forks had our warm-up and time, in place of the author's longer ones
   * @param replacedForks those that were discarded because they allocated, although they must not
   * @param score JMH's own, with its 99.9% error where it has one
   */
  public record Row(
      String benchmark,
      Map<String, String> params,
      int threads,
      String operation,
      int forks,
      double nanosPerOp,
      @Nullable Double low,
      @Nullable Double high,
      double opsPerSecond,
      @Nullable Double bytesPerOp,
      @Nullable Double hypervolume,
      @Nullable Long checksum,
      List<Integer> unsettledForks,
      boolean allocates,
      JmhMode mode,
      @Nullable Double meanNanosPerOp,
      @Nullable Double quietShare,
      List<Note> notes,
      @Nullable Schedule schedule,
      @Nullable Obstacle obstacle,
      boolean shortened,
      int replacedForks,
      double score,
      @Nullable Double scoreError,
      String scoreUnit) {
    public BenchmarkId id() {
      return new BenchmarkId(benchmark, mode, threads, params);
    }

    /** The time of an operation with its interval. */
    public Estimate cost() {
      return new Estimate(
          nanosPerOp,
          Objects.requireNonNullElse(low, Double.NaN),
          Objects.requireNonNullElse(high, Double.NaN),
          forks);
    }
  }

  /** What a reader must know of how a result was measured. */
  public enum Note {
    /** Its heap grew throughout, so turns with growth were counted. */
    GROWING_HEAP;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Summarises the results that a file holds. */
  public static BenchSummary of(
      Path file, @Nullable Environment environment, List<JmhResult> results, SuiteRules rules) {
    return new BenchSummary(
        "knapbench-bench",
        1,
        file.toString(),
        environment,
        results.stream().map(result -> row(result, rules)).toList(),
        rules.speedups(results),
        rules.choice().orElse(null),
        results.stream().filter(rules::isControl).map(JmhResult::id).toList(),
        environment == null ? Map.of() : Failed.in(environment));
  }

  /** The figures of one result. */
  public static Row row(JmhResult result, SuiteRules rules) {
    BenchmarkId id = result.id();
    Estimate nanos = result.cost();
    double perThread = id.threadsPerOp();
    Optional<Double> bytes = result.bytesPerOp().stream().boxed().findAny();
    Schedule schedule = result.tookTurns() ? Schedule.IN_TURNS : Schedule.AS_WRITTEN;
    return new Row(
        id.benchmark(),
        id.params(),
        id.threads(),
        rules.operation(id),
        nanos.samples(),
        perThread * nanos.mean(),
        nanos.hasInterval() ? perThread * nanos.low() : null,
        nanos.hasInterval() ? perThread * nanos.high() : null,
        1e9 * id.concurrentOps() / nanos.mean(),
        bytes.orElse(null),
        // JMH's score of a counter is its sum over iterations and threads.
        result.mean("hypervolume").map(sum -> sum / id.threads()).orElse(null),
        result.checksum().stream().boxed().findAny().orElse(null),
        result.unsettledForks().stream().map(fork -> fork + 1).toList(),
        rules.conduct(id) == ForkPlan.Conduct.ALLOCATION_FREE && allocates(result),
        id.mode(),
        result.mean(JmhResult.PLAIN_MEAN).map(mean -> perThread * mean).orElse(null),
        result.mean(JmhResult.QUIET).orElse(null),
        result.mean(JmhResult.GROWING).orElse(0.0) > 0 ? List.of(Note.GROWING_HEAP) : List.of(),
        result.isFromBench() ? schedule : null,
        result.obstacle().orElse(null),
        result.byFork(JmhResult.SHORTENED).contains(1.0),
        Collections.frequency(result.byFork(JmhResult.REPLACED), 1.0),
        result.primary().score(),
        Double.isNaN(result.primary().error()) ? null : result.primary().error(),
        result.primary().unit());
  }

  /** Whether most iterations of some fork do. One in which a method is compiled may, once. */
  private static boolean allocates(JmhResult result) {
    Metric net = result.secondary().get(JmhResult.NET_ALLOCATION);
    return net == null
        ? result.bytesPerOp().orElse(0) >= 1
        : net.forks().stream().anyMatch(fork -> 2 * Collections.frequency(fork, 0.0) < fork.size());
  }
}
