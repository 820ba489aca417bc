package knapbench.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.Speedup;
import knapbench.harness.history.StoredRun;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.report.Groups;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.report.html.Chart.Bars;
import knapbench.report.html.Chart.Row;
import knapbench.report.html.Html.Tile;
import knapbench.report.text.BenchHeadline;
import knapbench.report.text.BenchText;

/** One file of JMH results, ours or another project's. */
public final class BenchTab {
  private static final String WHISKERS = " Whiskers are 95% intervals over forks.";
  private static final int LARGEST_ALLOCATIONS = 12;

  private final StoredRun run;
  private final List<JmhResult> results;
  private final BenchSummary summary;
  private final List<Speedup> speedups;
  private final Map<BenchmarkId, Double> hypervolumes = new HashMap<>();
  private final Labels labels;
  private final Html body = new Html();

  private BenchTab(StoredRun run, BenchSummary summary) {
    this.summary = summary;
    this.run = run;
    results = run.results();
    labels = new Labels(results.stream().map(JmhResult::id).toList());
    speedups = summary.speedups();
    for (int i = 0; i < results.size(); i++) {
      Double volume = summary.results().get(i).hypervolume();
      if (volume != null) {
        hypervolumes.put(results.get(i).id(), volume);
      }
    }
  }

  /**
   * Lays out a run.
   *
   * @param summary of the same file
   * @param flameGraphs URLs by the names of their profiles
   */
  public static ReportTab of(StoredRun run, BenchSummary summary, Map<String, String> flameGraphs) {
    return new BenchTab(run, summary).layOut(flameGraphs);
  }

  private ReportTab layOut(Map<String, String> flameGraphs) {
    ComparisonCharts rivals = new ComparisonCharts(results, speedups, hypervolumes);
    addTiles();
    String time = "Time per " + operation();
    String quality =
        hypervolumes.isEmpty() ? "" : " HV is the hypervolume reached; more is better.";
    body.section(
        "Beside peers and baselines",
        time + ", and as a multiple of ours." + quality + WHISKERS,
        rivals.peers());
    body.section("Thread scaling", "Higher is better." + WHISKERS, rivals.scaling());
    body.section(
        "Cost against size",
        "Both axes are logarithmic, and lower is faster." + WHISKERS,
        SizeCharts.of(results));

    body.section(
        "Side by side", time + "; shorter is faster." + quality + WHISKERS, rivals.others());
    addSpeedups();
    addAllocation();
    addTables();
    if (!flameGraphs.isEmpty()) {
      body.section("Flame graphs", "Separate files, recorded by knapbench profile.");
      body.links(flameGraphs);
    }
    Environment environment = run.environment();
    String name = run.name();
    String context = run.name() + " · " + run.machine();
    if (environment != null) {
      body.add(Machine.section(environment));
      name = environment.workload().getOrDefault("suite", name);
      context = run.name() + " · " + BenchText.machine(environment);
    }
    return new ReportTab(name, BenchHeadline.of(summary), context + ". " + labels.usual(), body);
  }

  private String operation() {
    long runs = results.stream().filter(result -> OwnBenchmarks.isWholeRun(result.id())).count();
    return runs == 0
        ? "operation"
        : runs == results.size() ? "evaluation" : "evaluation or operation";
  }

  private void addTiles() {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(Tile.count(results.size(), "result"));
    List<JmhResult> weighed =
        results.stream()
            .filter(r -> r.bytesPerOp().isPresent() && !OwnBenchmarks.isBaseline(r.id()))
            .toList();
    if (!weighed.isEmpty()) {
      long free = weighed.stream().filter(result -> bytes(result) < 1).count();
      boolean peers = results.stream().anyMatch(result -> OwnBenchmarks.isBaseline(result.id()));
      tiles.add(
          new Tile(
              free + " of " + weighed.size(),
              (peers ? "of ours " : "") + "allocate under a byte an operation"));
    }
    if (results.stream().noneMatch(result -> result.cost().hasInterval())) {
      tiles.add(new Tile("No intervals", "they need two forks or more, in JSON", Tone.UNSURE));
    }
    BenchText.medianMargin(speedups)
        .ifPresent(margin -> tiles.add(new Tile(margin, "median 95% interval of a ratio")));
    BenchText.quietShare(summary)
        .ifPresent(share -> tiles.add(new Tile(share, "of the turns counted")));
    body.tiles(tiles);
    BenchText.remarks(summary).forEach(body::warning);
  }

  private void addSpeedups() {
    if (speedups.isEmpty()) {
      return;
    }
    Labels ours =
        new Labels(
            results.stream()
                .map(JmhResult::id)
                .filter(id -> !OwnBenchmarks.isBaseline(id))
                .toList());
    Table table =
        new Table()
            .left("Benchmark")
            .right("Speed-up")
            .left("Against")
            .right("95% interval")
            .left("Verdict");
    for (Speedup speedup : speedups) {
      table.row(
          ours.of(speedup.subject()),
          Numbers.ratio(speedup.ratio()),
          speedup.against(),
          Costs.interval(speedup.low(), speedup.high(), Numbers::ratio),
          speedup.inWords());
    }
    body.section("Speed-ups", "Ratios of operations a second within this run.").table(table);
  }

  private void addAllocation() {
    List<Row> rows =
        results.stream()
            .filter(result -> bytes(result) >= 1)
            .sorted(Comparator.comparingDouble(BenchTab::bytes).reversed())
            .limit(LARGEST_ALLOCATIONS)
            .map(
                r ->
                    new Row(
                        labels.of(r.id()),
                        bytes(r),
                        Double.NaN,
                        Double.NaN,
                        Numbers.bytes(bytes(r)),
                        OwnBenchmarks.isBaseline(r.id()) ? Tone.MUTED : Tone.PLAIN))
            .toList();
    if (!rows.isEmpty()) {
      body.section(
          "Allocation",
          "Figures under a byte an operation are left out: JMH's own bookkeeping adds that much.",
          List.of(new Bars("The most bytes per " + operation(), rows)));
    }
  }

  private void addTables() {
    body.section(
        "All results",
        "The fork is the sample. "
            + BenchText.INTERVALS
            + " JMH's own error pools the iterations of all forks, and so tends to be too narrow. "
            + String.join(" ", BenchText.schedules(summary)));
    Groups.by(results, result -> Labels.family(result.id())).values().forEach(this::addTable);
  }

  private void addTable(List<JmhResult> family) {
    Labels own = new Labels(family.stream().map(JmhResult::id).toList());
    Table table = new Table().left("Benchmark");
    table.right("Time", "95% interval", "Forks", "Allocated", "JMH's score and 99.9% error");
    boolean hasSchedule = family.stream().anyMatch(JmhResult::isFromBench);
    if (hasSchedule) {
      table.left("Schedule");
    }
    for (JmhResult result : family) {
      Estimate cost = result.cost();
      Metric jmh = result.primary();
      BenchSummary.Row row = summary.results().get(results.indexOf(result));
      String notes = BenchText.notes(row);
      String error = Double.isNaN(jmh.error()) ? "" : " ± " + Numbers.significant(jmh.error(), 2);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  own.of(result.id()) + (notes.isEmpty() ? "" : " (" + notes + ")"),
                  Numbers.nanos(cost.mean()),
                  Costs.interval(cost),
                  jmh.forks().isEmpty() ? "-" : cost.samples(),
                  Costs.bytes(bytes(result)),
                  Numbers.significant(jmh.score(), 4) + error + " " + jmh.unit()));
      if (hasSchedule) {
        cells.add(BenchText.schedule(row));
      }
      table.row(cells);
    }
    body.subsection(own.shared().isEmpty() ? "Whole runs" : own.shared()).table(table);
  }

  private static double bytes(JmhResult result) {
    return result.bytesPerOp().orElse(Double.NaN);
  }
}
