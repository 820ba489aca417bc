package knapbench.view.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.results.BenchmarkId;
import knapbench.view.Labels;

/**
 * Our whole runs with a row for each algorithm, and a column for each instance and thread count.
 */
final class Growth {
  private record Column(int threads, int items, String instance) {
    static Column of(BenchmarkId id) {
      return new Column(
          id.threads(), OwnBenchmarks.items(id).orElse(0), OwnBenchmarks.instance(id));
    }
  }

  /** The runs that differ in nothing but their column; at least two each. */
  private final Map<BenchmarkId, List<Row>> lines;

  private final Map<BenchmarkId, Double> threadGains = new HashMap<>();
  private final Set<BenchmarkId> shown = new HashSet<>();

  Growth(BenchSummary summary) {
    summary.speedups().stream()
        .filter(speedup -> speedup.against().equals("threads=1"))
        .forEach(speedup -> threadGains.put(speedup.subject(), speedup.ratio()));
    List<Row> runs =
        summary.results().stream()
            .filter(
                row ->
                    OwnBenchmarks.isWholeRun(row.id()) && OwnBenchmarks.items(row.id()).isPresent())
            .filter(row -> row.threads() == 1 || threadGains.containsKey(row.id()))
            .sorted(
                Comparator.comparingInt(Row::threads)
                    .thenComparingInt(row -> Column.of(row.id()).items()))
            .toList();
    lines = Groups.by(runs, row -> line(row.id()));
    lines.values().removeIf(line -> line.stream().filter(row -> row.threads() == 1).count() < 2);
    lines.values().forEach(line -> line.forEach(row -> shown.add(row.id())));
  }

  /** Whether a ranking is only of two cells of the table. */
  boolean shows(Ranking ranking) {
    return ranking.others().size() == 1
        && !OwnBenchmarks.isBaseline(ranking.reference())
        && shown.containsAll(ranking.members());
  }

  Table table() {
    Table table = new Table().left("time an evaluation");
    if (lines.isEmpty()) {
      return table;
    }
    List<Column> columns =
        shown.stream()
            .map(Column::of)
            .distinct()
            .sorted(
                Comparator.comparingInt(Column::threads)
                    .thenComparingInt(Column::items)
                    .thenComparing(Column::instance))
            .toList();
    columns.forEach(column -> table.right(heading(column, columns)));
    Labels labels = new Labels(lines.keySet());
    lines.forEach(
        (id, line) -> {
          Map<Column, String> cells = new HashMap<>();
          line.forEach(row -> cells.put(Column.of(row.id()), cell(row, line.get(0))));
          table.row(
              Stream.concat(
                      Stream.of(labels.of(id)),
                      columns.stream().map(column -> cells.getOrDefault(column, "-")))
                  .toList());
        });
    return table;
  }

  private String cell(Row row, Row smallest) {
    Double gain = threadGains.get(row.id());
    if (gain != null) {
      return Numbers.ratio(gain) + " the rate";
    }
    double growth = row.nanosPerOp() / smallest.nanosPerOp();
    return Numbers.nanos(row.nanosPerOp())
        + (row.equals(smallest) ? "" : " (" + Numbers.significant(growth, 2) + "×)");
  }

  /** By its items, unless another instance has as many. */
  private static String heading(Column column, List<Column> all) {
    boolean isShared =
        all.stream()
            .anyMatch(
                other ->
                    other.items() == column.items() && !other.instance().equals(column.instance()));
    return (isShared ? column.instance() : Numbers.count(column.items(), "item"))
        + (column.threads() == 1 ? "" : ", " + column.threads() + " threads");
  }

  private static BenchmarkId line(BenchmarkId id) {
    Map<String, String> params = new HashMap<>(id.params());
    params.remove(OwnBenchmarks.INSTANCE);
    return new BenchmarkId(id.benchmark(), id.mode(), 1, params);
  }
}
