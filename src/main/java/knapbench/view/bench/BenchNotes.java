package knapbench.view.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.format.Numbers;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.Environment;
import knapbench.view.ScheduleText;
import org.apache.commons.statistics.descriptive.Median;

/** What a reader must know of how benchmarks were measured. */
public final class BenchNotes {
  private static final String UNSETTLED =
      "unsettled: the fork was still speeding up, or far slower than the others. The time may be too high.";
  private static final String ALLOCATES =
      "allocates: the kernels should not. Vector code does where the JIT has not compiled it well;"
          + " profile --event alloc names the kernel.";
  private static final String REPLACED =
      "replaced: a fork still allocated after its warm-up, so a new one took its place. The bytes are"
          + " those of the forks that were kept.";
  private static final String GROWING_HEAP =
      "growing heap: its heap did not stop growing, and the time includes the cost of touching new memory.";
  private static final String SHORTENED =
      "shortened: its first fork ran as long as its author asks. The others ran for less, and gave the same.";

  /** What the intervals cover. */
  private static final String INTERVALS =
      "Intervals are 95%. They cover how the forks differed, and how the machine moved during this run.";

  private BenchNotes() {}

  /** The schedules, the empty controls and the intervals, a sentence or two each. */
  static List<String> notes(BenchSummary summary) {
    List<String> notes = new ArrayList<>(schedules(summary));
    summary
        .controls()
        .forEach(id -> notes.add(id.label() + " looks like an empty control, and is not ranked."));
    notes.add(INTERVALS);
    quietShare(summary)
        .ifPresent(
            share ->
                notes.add(
                    share + " of the turns counted; the rest waited for a core or grew the heap."));
    medianMargin(summary.speedups())
        .ifPresent(margin -> notes.add("A ratio's median interval is " + margin + "."));
    return notes;
  }

  /** What failed, and what the notes beside the rows mean, a sentence or two each. */
  static List<String> remarks(BenchSummary summary) {
    List<String> remarks = new ArrayList<>();
    summary.failures().forEach((name, cause) -> remarks.add(name + " failed: " + cause));
    if (summary.results().stream().anyMatch(row -> !row.unsettledForks().isEmpty())) {
      remarks.add(UNSETTLED);
    }
    if (summary.results().stream().anyMatch(Row::allocates)) {
      remarks.add(ALLOCATES);
    }
    if (summary.results().stream().anyMatch(row -> row.replacedForks() > 0)) {
      remarks.add(REPLACED);
    }
    if (summary.results().stream().anyMatch(row -> !row.notes().isEmpty())) {
      remarks.add(GROWING_HEAP);
    }
    return remarks;
  }

  /** What the schedules beside the rows mean, where that needs saying; a sentence each. */
  static List<String> schedules(BenchSummary summary) {
    return Stream.concat(
            ScheduleText.reasons(
                summary.results().stream().flatMap(row -> Stream.ofNullable(row.obstacle())))
                .stream(),
            summary.results().stream().filter(Row::shortened).limit(1).map(row -> SHORTENED))
        .toList();
  }

  /** A row's schedule in a few words; empty for a result that is not from {@code bench}. */
  static String schedule(Row row) {
    if (row.schedule() == null) {
      return "";
    }
    return ScheduleText.of(row.schedule(), row.obstacle()) + (row.shortened() ? ", shortened" : "");
  }

  /** The share of all turns that were counted, if any were taken. */
  static Optional<String> quietShare(BenchSummary summary) {
    return summary.results().stream()
        .flatMap(row -> Stream.ofNullable(row.quietShare()))
        .mapToDouble(Double::doubleValue)
        .average()
        .stream()
        .mapToObj(share -> Numbers.fixed(100 * share, 0) + "%")
        .findAny();
  }

  /** The ends of the median interval as changes of its ratio, such as "-2.0% to +2.1%". */
  static Optional<String> medianMargin(List<Speedup> speedups) {
    double[] factors =
        speedups.stream()
            .flatMap(
                speedup -> Stream.ofNullable(speedup.high()).map(high -> high / speedup.ratio()))
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Optional.of(Median.withDefaults().evaluate(factors))
        .filter(Double::isFinite)
        .map(factor -> Numbers.change(1 / factor) + " to " + Numbers.change(factor));
  }

  /** The machine, JDK and commit in one line. */
  public static String machine(Environment environment) {
    String commit = environment.commit();
    return String.join(
            ", ", environment.cpu(), Numbers.count(environment.cores(), "core"), environment.jdk())
        + (commit == null ? "" : ", commit " + commit.substring(0, Math.min(8, commit.length())))
        + (environment.dirty() ? " with changes" : "");
  }

  /** What is out of the ordinary in a row, in a few words; {@link #remarks} explains them. */
  static String notes(Row row) {
    List<String> notes = new ArrayList<>();
    row.unsettledForks().forEach(fork -> notes.add("fork " + fork + " unsettled"));
    if (row.allocates()) {
      notes.add("allocates");
    }
    if (row.replacedForks() > 0) {
      notes.add(Numbers.count(row.replacedForks(), "fork") + " replaced");
    }
    row.notes().forEach(note -> notes.add(ScheduleText.words(note)));
    return String.join(", ", notes);
  }
}
