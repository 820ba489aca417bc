package knapbench.view.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.view.Costs;
import knapbench.view.Labels;
import knapbench.view.Titled;

/** The results themselves, in a table for each method of ours or class of another project. */
final class ResultTables {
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

  private ResultTables() {}

  static List<Titled> of(List<Row> results) {
    return Groups.by(
            results,
            row -> OwnBenchmarks.isOurs(row.benchmark()) ? row.benchmark() : row.id().className())
        .values()
        .stream()
        .map(ResultTables::table)
        .toList();
  }

  /** What JMH itself would print of them. */
  static Table scores(List<Row> results) {
    Labels labels = new Labels(results.stream().map(Row::id).toList());
    Table table = new Table().left("Benchmark").right("Forks", "Score", "99.9% error").left("Unit");
    for (Row row : results) {
      table.row(
          labels.of(row.id()),
          row.forks(),
          Numbers.significant(row.score(), 4),
          Numbers.significant(Costs.known(row.scoreError()), 2),
          row.scoreUnit());
    }
    return table;
  }

  private static Titled table(List<Row> rows) {
    Row first = rows.get(0);
    List<String> varying = varying(rows);
    boolean hasHypervolume = rows.stream().anyMatch(row -> row.hypervolume() != null);
    boolean hasNotes = rows.stream().anyMatch(row -> !BenchNotes.notes(row).isEmpty());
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
    Comparator<Row> order = Comparator.comparing(row -> row.id().className());
    for (String name : varying) {
      order = order.thenComparing(row -> settings(row).getOrDefault(name, ""), BY_NUMBER);
    }
    for (Row row : rows.stream().sorted(order).toList()) {
      List<String> cells = new ArrayList<>();
      varying.forEach(name -> cells.add(settings(row).getOrDefault(name, "")));
      cells.add(Numbers.significant(row.nanosPerOp()));
      cells.add(Costs.interval(row.low(), row.high(), Numbers::significant));
      cells.add(Numbers.compact(row.opsPerSecond()));
      double bytes = Objects.requireNonNullElse(row.bytesPerOp(), Double.NaN);
      cells.add(
          bytes == 0 ? "0" : bytes < 0.1 ? Numbers.significant(bytes, 1) : Numbers.fixed(bytes, 1));
      if (hasHypervolume) {
        cells.add(
            Numbers.significant(Objects.requireNonNullElse(row.hypervolume(), Double.NaN), 5));
      }
      if (hasSchedule) {
        cells.add(BenchNotes.schedule(row));
      }
      if (hasNotes) {
        cells.add(BenchNotes.notes(row));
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
    String method = "." + first.id().method();
    return new Titled(
        varying.contains(METHOD) ? title.replaceFirst(Pattern.quote(method), "") : title, table);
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
    return settings(row.id());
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
