package knapbench.harness.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import knapbench.Names;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Warmup;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import org.jspecify.annotations.Nullable;

/** What {@code bench} prints: the figures of a result file, and the ratios within it. */
public record BenchSummary(
    String format,
    int version,
    String file,
    @Nullable Environment environment,
    List<Row> results,
    List<Speedup> speedups) {
  /**
   * One result. An operation's time is that of one thread; the rate counts all threads.
   *
   * @param operation what one operation is, such as "evaluation"
   * @param low with {@code high}, the 95% interval of the time; null for a single fork
   * @param unsettledForks those that had not finished warming up, counted from 1
   * @param allocates whether it must not allocate, and yet does
   * @param meanNanosPerOp over all turns, quiet or not; null, like {@code quietShare}, without
   *     turns
   * @param notes how it was measured, where that is not the usual way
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
      List<Note> notes) {}

  /** What a reader must know of how a result was measured. */
  public enum Note {
    /** It took no turns, so its ratios hold the machine's drift. */
    ALONE,
    /** Its turns were as long as its iteration fixture needs. */
    LONG_TURNS,
    /** Its heap grew throughout, so turns with growth were counted. */
    GROWING_HEAP;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Summarises the results of a file. */
  public static BenchSummary of(Path file, List<JmhResult> results, SuiteRules rules) {
    return new BenchSummary(
        "knapbench-bench",
        1,
        file.toString(),
        Environment.readBeside(file).orElse(null),
        results.stream().map(result -> row(result, rules)).toList(),
        Speedup.among(results, rules));
  }

  /** The figures of one result. */
  public static Row row(JmhResult result, SuiteRules rules) {
    BenchmarkId id = result.id();
    Estimate nanos = result.cost();
    // A throughput counts the operations of all threads together.
    double perThread = (double) id.threads() / id.concurrentOps();
    Optional<Double> bytes = result.bytesPerOp().stream().boxed().findAny();
    boolean isNet = result.secondary().containsKey(JmhResult.NET_ALLOCATION);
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
        rules.allocating(id) == Warmup.Allocating.FORBIDDEN
            && bytes.orElse(0.0) >= (isNet ? Double.MIN_VALUE : 1),
        id.mode(),
        result.mean(JmhResult.PLAIN_MEAN).map(mean -> perThread * mean).orElse(null),
        result.mean(JmhResult.QUIET).orElse(null),
        notes(result));
  }

  private static List<Note> notes(JmhResult result) {
    List<Note> notes = new ArrayList<>();
    if (result.mean(JmhResult.BATCH).isPresent() && !result.tookTurns()) {
      notes.add(Note.ALONE);
    }
    if (result.tookTurns() && result.iterationNanos() > (double) ForkPlan.TURN.toNanos()) {
      notes.add(Note.LONG_TURNS);
    }
    if (result.mean(JmhResult.GROWING).orElse(0.0) > 0) {
      notes.add(Note.GROWING_HEAP);
    }
    return notes;
  }
}
