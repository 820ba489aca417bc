package knapbench.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhMode;
import knapbench.report.Escape;
import knapbench.report.Numbers;
import knapbench.report.Table;
import org.jspecify.annotations.Nullable;

/** The results of {@code bench} for a terminal: a table a benchmark, then the ratios. */
public final class BenchText {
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
  public static final String INTERVALS =
      "Intervals are 95%. They cover how the forks differed, and how the machine moved during this run.";

  /** Columns besides the parameters, whose names have no space. */
  private static final String METHOD = "benchmark method";

  private static final String MODE = "JMH mode";

  /** These lead the columns and order the rows. Other settings follow by name. */
  private static final List<String> LEADING =
      List.of(OwnBenchmarks.INSTANCE, OwnBenchmarks.ALGORITHM);

  /** Values that differ only in a number come in the order of that number. */
  private static final Comparator<String> BY_NUMBER =
      Comparator.<String, String>comparing(value -> value.replaceAll("\\d+", "0"))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private BenchText() {}

  /** The whole summary. */
  public static String of(BenchSummary summary) {
    List<String> sections = new ArrayList<>();
    if (summary.environment() != null) {
      sections.add(Escape.terminal(machine(summary.environment())) + "\n");
    }
    summary.results().stream()
        .collect(Collectors.groupingBy(BenchText::family, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(rows -> sections.add(benchmark(rows)));
    if (!summary.speedups().isEmpty()) {
      sections.add(speedups(summary));
    }
    List<String> last = new ArrayList<>(schedules(summary));
    last.addAll(remarks(summary));
    last.add(
        INTERVALS
            + quietShare(summary)
                .map(
                    share ->
                        "\n"
                            + share
                            + " of the turns counted; the rest waited for a core or grew the heap.")
                .orElse("")
            + medianMargin(summary.speedups())
                .map(margin -> "\nA ratio's median interval is " + margin + ".")
                .orElse(""));
    last.add("Saved to " + Escape.terminal(summary.file()));
    sections.add(String.join("\n", last) + "\n");
    if (!summary.results().isEmpty()) {
      sections.add(Escape.terminal(BenchHeadline.of(summary)) + "\n");
    }
    return String.join("\n", sections);
  }

  /** What the notes beside the rows mean, a sentence or two each. */
  public static List<String> remarks(BenchSummary summary) {
    List<String> remarks = new ArrayList<>();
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
  public static List<String> schedules(BenchSummary summary) {
    return Stream.concat(
            ScheduleText.reasons(
                summary.results().stream().flatMap(row -> Stream.ofNullable(row.obstacle())))
                .stream(),
            summary.results().stream().filter(Row::shortened).limit(1).map(row -> SHORTENED))
        .toList();
  }

  /** A row's schedule in a few words; empty for a result that is not from {@code bench}. */
  public static String schedule(Row row) {
    if (row.schedule() == null) {
      return "";
    }
    return ScheduleText.of(row.schedule(), row.obstacle()) + (row.shortened() ? ", shortened" : "");
  }

  /** The share of all turns that were counted, if any were taken. */
  public static Optional<String> quietShare(BenchSummary summary) {
    return summary.results().stream()
        .flatMap(row -> Stream.ofNullable(row.quietShare()))
        .mapToDouble(Double::doubleValue)
        .average()
        .stream()
        .mapToObj(share -> Numbers.fixed(100 * share, 0) + "%")
        .findAny();
  }

  /** The ends of the median interval as changes of its ratio, such as "-2.0% to +2.1%". */
  public static Optional<String> medianMargin(List<Speedup> speedups) {
    List<Double> factors =
        speedups.stream()
            .flatMap(
                speedup -> Stream.ofNullable(speedup.high()).map(high -> high / speedup.ratio()))
            .sorted()
            .toList();
    return factors.stream()
        .skip(factors.size() / 2)
        .findFirst()
        .map(factor -> Numbers.change(1 / factor) + " to " + Numbers.change(factor));
  }

  /** What a plan would measure. */
  public static String of(BenchPlan plan) {
    Table table = new Table().left("benchmark").right("forks", "time");
    plan.cases().forEach(c -> table.row(c.id().label(), c.forks(), Numbers.duration(c.expected())));
    return table.text() + "\n" + size(plan) + "\n";
  }

  /** The size of a plan in a few words. */
  public static String size(BenchPlan plan) {
    return "%s, %s, about %s"
        .formatted(
            Numbers.count(plan.cases().size(), "benchmark"),
            Numbers.count(plan.forks(), "fork"),
            Numbers.duration(plan.expected()));
  }

  /** A case for a line of progress, with only the settings that vary in the plan. */
  public static String inWords(BenchPlan plan, BenchCase one) {
    BenchmarkId id = one.id();
    Map<String, String> params = new TreeMap<>(id.params());
    boolean ours = OwnBenchmarks.isOurs(id);
    String what =
        Objects.requireNonNullElse(
            ours ? params.remove(OwnBenchmarks.ALGORITHM) : null, id.shortName());
    String instance = ours ? params.remove(OwnBenchmarks.INSTANCE) : null;
    StringBuilder words = new StringBuilder(instance == null ? what : what + " on " + instance);
    params.forEach(
        (name, value) -> {
          if (plan.cases().stream()
              .anyMatch(c -> !c.id().params().getOrDefault(name, value).equals(value))) {
            words.append(", ").append(name).append(' ').append(value);
          }
        });
    return words + (id.threads() == 1 ? "" : ", " + id.threads() + " threads");
  }

  /** The machine, JDK and commit in one line. */
  public static String machine(Environment environment) {
    String commit = environment.commit();
    return String.join(
            ", ", environment.cpu(), Numbers.count(environment.cores(), "core"), environment.jdk())
        + (commit == null ? "" : ", commit " + commit.substring(0, Math.min(8, commit.length())))
        + (environment.dirty() ? " with changes" : "");
  }

  /** An interval of a cost or ratio, or a dash. */
  public static String interval(@Nullable Double low, @Nullable Double high) {
    return low == null || high == null
        ? "-"
        : Numbers.significant(low) + " to " + Numbers.significant(high);
  }

  /** A table holds one method of ours, or one class of another project. */
  private static String family(Row row) {
    return OwnBenchmarks.isOurs(row.benchmark()) ? row.benchmark() : id(row).className();
  }

  static BenchmarkId id(Row row) {
    return new BenchmarkId(row.benchmark(), row.mode(), row.threads(), row.params());
  }

  private static String benchmark(List<Row> rows) {
    Row first = rows.get(0);
    List<String> varying = varying(rows);
    boolean hasHypervolume = rows.stream().anyMatch(row -> row.hypervolume() != null);
    boolean hasNotes = rows.stream().anyMatch(row -> !notes(row).isEmpty());
    boolean hasSchedule = rows.stream().anyMatch(row -> row.schedule() != null);
    String unit = first.operation();
    Table table = new Table().left(varying.toArray(String[]::new));
    table.right("ns/" + unit, "interval", unit + "s/s", "B/" + unit);
    if (hasHypervolume) {
      table.right("hypervolume");
    }
    if (hasSchedule) {
      table.left("schedule");
    }
    if (hasNotes) {
      table.left("note");
    }
    Comparator<Row> order = Comparator.comparing(BenchText::family);
    for (String name : varying) {
      order = order.thenComparing(row -> settings(row).getOrDefault(name, ""), BY_NUMBER);
    }
    for (Row row : rows.stream().sorted(order).toList()) {
      List<String> cells = new ArrayList<>();
      varying.forEach(name -> cells.add(settings(row).getOrDefault(name, "")));
      cells.add(Numbers.significant(row.nanosPerOp()));
      cells.add(interval(row.low(), row.high()));
      cells.add(Numbers.compact(row.opsPerSecond()));
      double bytes = Objects.requireNonNullElse(row.bytesPerOp(), Double.NaN);
      cells.add(
          bytes == 0 ? "0" : bytes < 0.1 ? Numbers.significant(bytes, 1) : Numbers.fixed(bytes, 1));
      if (hasHypervolume) {
        cells.add(
            Numbers.significant(Objects.requireNonNullElse(row.hypervolume(), Double.NaN), 5));
      }
      if (hasSchedule) {
        cells.add(schedule(row));
      }
      if (hasNotes) {
        cells.add(notes(row));
      }
      table.row(cells);
    }
    Map<String, String> shared = settings(first);
    shared.keySet().removeAll(varying);
    shared.remove("threads", "1");
    shared.remove(METHOD);
    shared.remove(MODE);
    shared.remove(OwnBenchmarks.SPLIT, "1");
    String title = label(first.benchmark(), shared);
    String method = "." + id(first).method();
    return Escape.terminal(
            varying.contains(METHOD) ? title.replaceFirst(Pattern.quote(method), "") : title)
        + "\n"
        + table.text();
  }

  private static String speedups(BenchSummary summary) {
    Table table =
        new Table().left("benchmark", "against").right("speed-up", "interval").left("verdict");
    for (Speedup speedup : summary.speedups()) {
      BenchmarkId id = speedup.subject();
      Map<String, String> telling = settings(id);
      List<Row> namesakes =
          summary.results().stream().filter(row -> row.benchmark().equals(id.benchmark())).toList();
      telling.keySet().retainAll(varying(namesakes));
      telling.remove("threads", "1");
      table.row(
          label(id.benchmark(), telling),
          speedup.against(),
          Numbers.ratio(speedup.ratio()),
          interval(speedup.low(), speedup.high()),
          speedup.inWords());
    }
    return "Speed-ups, in operations a second\n" + table.text();
  }

  /** What is out of the ordinary in a row, in a few words; {@link #remarks} explains them. */
  public static String notes(Row row) {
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

  /** The settings in which the rows differ. */
  private static List<String> varying(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> settings(row).keySet().stream())
        .distinct()
        .sorted()
        .filter(name -> rows.stream().map(row -> settings(row).get(name)).distinct().count() > 1)
        .sorted(
            Comparator.comparingInt(
                name ->
                    LEADING.contains(name)
                        ? LEADING.indexOf(name)
                        : LEADING.size() + (name.equals(METHOD) ? 1 : 0)))
        .toList();
  }

  private static Map<String, String> settings(Row row) {
    return settings(id(row));
  }

  private static Map<String, String> settings(BenchmarkId id) {
    Map<String, String> settings = new TreeMap<>(id.params());
    settings.put("threads", "" + id.threads());
    settings.put(METHOD, id.method());
    settings.put(MODE, id.mode().toString());
    return settings;
  }

  private static String label(String benchmark, Map<String, String> settings) {
    return new BenchmarkId(benchmark, JmhMode.AVGT, 1, settings).label();
  }
}
