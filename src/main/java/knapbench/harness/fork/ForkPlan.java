package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;

/**
 * What one fork runs.
 *
 * @param iteration the length of each, which a single shot does not have
 * @param flags for the JVM, after those of {@code @Fork} and of the user
 * @param options for JMH, besides the usual
 */
public record ForkPlan(
    BenchmarkId id,
    BenchmarkListEntry entry,
    Duration iteration,
    List<String> flags,
    List<String> options) {
  /** Long beside the 3 ms that JMH needs between iterations, and short beside a machine's drift. */
  public static final Duration TURN = Duration.ofMillis(30);

  /** More iterations than any run asks for; the driver ends them. */
  private static final String ENDLESS = "100000000";

  private static final String PROCESSORS = "-XX:ActiveProcessorCount=";

  /** A fork with nothing added. */
  public static ForkPlan of(BenchmarkId id, BenchmarkListEntry entry, Duration iteration) {
    return new ForkPlan(id, entry, iteration, List.of(), List.of());
  }

  /** Whether it keeps the iterations that its author chose, and stays as cold. */
  public boolean isSingleShot() {
    return id.mode() == JmhMode.SS;
  }

  /** Whether only one of JMH's threads runs, and goes on long enough to be pinned. */
  boolean mayBePinned() {
    return id.threads() == 1 && !isSingleShot();
  }

  int shots() {
    return entry.getMeasurementIterations().orElse(Defaults.MEASUREMENT_ITERATIONS_SINGLESHOT);
  }

  /** Where JMH would divide whole numbers, and might get 0, we divide instead. */
  List<String> jmhOptions() {
    List<String> words = new ArrayList<>(List.of("^" + Pattern.quote(id.benchmark()) + "$"));
    words.addAll(List.of("-f", "1", "-wf", "0", "-foe", "true"));
    words.addAll(List.of("-bm", id.mode().toString(), "-t", String.valueOf(id.threads())));
    if (!isSingleShot()) {
      // JMH reads the number as an int.
      String time =
          iteration.toNanos() <= Integer.MAX_VALUE
              ? iteration.toNanos() + "ns"
              : iteration.toMillis() + "ms";
      words.addAll(List.of("-wi", ENDLESS, "-w", time, "-i", ENDLESS, "-r", time));
      words.addAll(
          id.mode() == JmhMode.SAMPLE ? List.of("-opi", "1") : List.of("-bs", "1", "-wbs", "1"));
    }
    words.addAll(options);
    return words;
  }

  /** HotSpot counts the processors of the thread that asks, so a pinned one would see only one. */
  List<String> lastJvmArgs(List<String> users) {
    List<String> all = new ArrayList<>(entry.getJvmArgsAppend().orElse(List.of()));
    all.addAll(users);
    boolean counted =
        Stream.of(
                entry.getJvmArgsPrepend().orElse(List.of()),
                entry.getJvmArgs().orElse(List.of()),
                all)
            .flatMap(Collection::stream)
            .anyMatch(flag -> flag.startsWith(PROCESSORS));
    if (mayBePinned() && !counted && Pinning.isPossible()) {
      all.add(PROCESSORS + Runtime.getRuntime().availableProcessors());
    }
    all.addAll(flags);
    return all;
  }

  /** The operations that one of the fork's scores stands for. */
  public double opsInAScore() {
    double batch = entry.getMeasurementBatchSize().orElse(1);
    return switch (id.mode()) {
      case THRPT, AVGT -> 1;
      case SAMPLE -> batch * entry.getOperationsPerInvocation().orElse(1);
      case SS -> batch;
    };
  }

  /** A score as a time; for throughput, that of all threads together. */
  double nanosPerOp(double score, TimeUnit unit) {
    double nanos = (double) unit.toNanos(1);
    return id.mode() == JmhMode.THRPT ? nanos / score : nanos * score / opsInAScore();
  }
}
