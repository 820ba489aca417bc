package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.Obstacle;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/**
 * What one fork runs.
 *
 * @param fixtures the levels at which the benchmark has them, besides that of the trial
 * @param conduct what is known of the benchmark beforehand
 * @param flags for the JVM, after those of {@code @Fork} and of the user
 * @param options for JMH, besides the usual
 */
public record ForkPlan(
    BenchmarkId id,
    BenchmarkListEntry entry,
    Set<Level> fixtures,
    Timing timing,
    Conduct conduct,
    List<String> flags,
    List<String> options) {
  /** What is known of a benchmark beforehand. */
  public enum Conduct {
    UNKNOWN,
    /** It writes nothing, and all its threads rest between invocations. */
    SELF_CONTAINED,
    /** That, and its compiled code allocates nothing. */
    ALLOCATION_FREE
  }

  private static final String PROCESSORS = "-XX:ActiveProcessorCount=";

  /** A fork of unknown conduct, with nothing added. */
  public static ForkPlan of(
      BenchmarkId id, BenchmarkListEntry entry, Set<Level> fixtures, Timing timing) {
    return new ForkPlan(id, entry, fixtures, timing, Conduct.UNKNOWN, List.of(), List.of());
  }

  public ForkPlan with(Timing other) {
    return new ForkPlan(id, entry, fixtures, other, conduct, flags, options);
  }

  public ForkPlan with(Conduct known) {
    return new ForkPlan(id, entry, fixtures, timing, known, flags, options);
  }

  /** This with further flags for the JVM and options for JMH. */
  public ForkPlan plus(List<String> moreFlags, List<String> moreOptions) {
    return new ForkPlan(
        id,
        entry,
        fixtures,
        timing,
        conduct,
        Stream.concat(flags.stream(), moreFlags.stream()).toList(),
        Stream.concat(options.stream(), moreOptions.stream()).toList());
  }

  /** This with our warm-up and time, if that is less than what its author stated. */
  public ForkPlan shortened() {
    ForkPlan ours = with(timing.overriding());
    return ours.iterations().total().compareTo(iterations().total()) < 0 ? ours : this;
  }

  /** For how long a control takes turns, after it has run as written. */
  public Duration controlTurns() {
    return Collections.min(List.of(iterations().time(), timing.time()));
  }

  public IterationPlan iterations() {
    return isSingleShot()
        ? IterationPlan.ofShots(entry)
        : timing.iterations(entry, fixtures.contains(Level.Iteration));
  }

  /** What keeps it from taking turns, as far as that is known without running it. */
  public Optional<Obstacle> obstacle() {
    boolean crowded = id.threads() > Runtime.getRuntime().availableProcessors();
    if (isSingleShot() || id.mode() == JmhMode.SAMPLE) {
      return Optional.of(isSingleShot() ? Obstacle.SINGLE_SHOT : Obstacle.SAMPLED);
    } else if (fixtures.contains(Level.Iteration)) {
      return Optional.of(Obstacle.ITERATION_FIXTURE);
    } else if (crowded && conduct == Conduct.UNKNOWN) {
      return Optional.of(Obstacle.TOO_MANY_THREADS);
    }
    return iterations().warmups() == 0 ? Optional.of(Obstacle.NO_WARMUP) : Optional.empty();
  }

  /** Whether it keeps the iterations that its author chose, and stays as cold. */
  public boolean isSingleShot() {
    return id.mode() == JmhMode.SS;
  }

  /** Whether only one of JMH's threads runs, and goes on long enough to be pinned. */
  public boolean mayBePinned() {
    return id.threads() == 1 && !isSingleShot();
  }

  /** Where JMH would divide whole numbers, and might get 0, we divide instead. */
  List<String> jmhOptions() {
    List<String> words = new ArrayList<>(List.of("^" + Pattern.quote(id.benchmark()) + "$"));
    words.addAll(List.of("-f", "1", "-wf", "0", "-foe", "true"));
    words.addAll(List.of("-bm", id.mode().toString(), "-t", String.valueOf(id.threads())));
    if (!isSingleShot()) {
      IterationPlan planned = iterations();
      words.addAll(List.of("-wi", "" + planned.warmups(), "-w", word(planned.warmupLength())));
      words.addAll(List.of("-i", "" + planned.count(), "-r", word(planned.length())));
      words.addAll(
          id.mode() == JmhMode.SAMPLE ? List.of("-opi", "1") : List.of("-bs", "1", "-wbs", "1"));
    }
    words.addAll(options);
    return words;
  }

  /** JMH reads the number as an int. */
  static String word(Duration time) {
    return time.toNanos() <= Integer.MAX_VALUE ? time.toNanos() + "ns" : time.toMillis() + "ms";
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
    if (mayBePinned() && !counted && obstacle().isEmpty()) {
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
