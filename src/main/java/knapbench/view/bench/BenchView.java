package knapbench.view.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.view.Chart;
import knapbench.view.ChartGroup;
import knapbench.view.Costs;
import knapbench.view.Labels;
import knapbench.view.Tile;
import knapbench.view.Titled;
import knapbench.view.Tone;

/**
 * All that is said of one file of benchmarks.
 *
 * @param growth how whole runs' cost grows with size and threads; empty for other benchmarks
 * @param rankings the alternatives, fastest first
 * @param warnings what failed, and what may make a figure wrong
 * @param notes how the figures were measured
 */
public record BenchView(
    BenchSummary summary,
    String headline,
    List<Titled> results,
    Table growth,
    Table rankings,
    List<String> warnings,
    List<String> notes) {
  public static final String GROWTH = "Growth with size and threads";
  public static final String RANKINGS = "Fastest first";

  private static final String WHISKERS = " Whiskers are 95% intervals over forks.";
  private static final int LARGEST_ALLOCATIONS = 12;

  public static BenchView of(BenchSummary summary) {
    Growth growth = new Growth(summary);
    List<Ranking> rankings = Ranking.among(summary.speedups());
    return new BenchView(
        summary,
        BenchHeadline.of(summary, rankings),
        ResultTables.of(summary.results()),
        growth.table(),
        Ranking.table(rankings.stream().filter(ranking -> !growth.shows(ranking)).toList()),
        BenchNotes.remarks(summary),
        BenchNotes.notes(summary));
  }

  /** The machine, JDK and commit in one line, if they were recorded. */
  public Optional<String> machine() {
    return Optional.ofNullable(summary.environment()).map(BenchNotes::machine);
  }

  /** A sentence on the settings that the charts' titles leave out; it may be empty. */
  public String usualSettings() {
    return labels().usual();
  }

  /** What JMH itself would print. */
  public Table scores() {
    return ResultTables.scores(summary.results());
  }

  public List<Tile> tiles() {
    List<Row> rows = summary.results();
    List<Tile> tiles = new ArrayList<>(List.of(Tile.count(rows.size(), "result")));
    if (!summary.failures().isEmpty()) {
      tiles.add(new Tile(Numbers.count(summary.failures().size()), "failed", Tone.BAD));
    }
    List<Row> weighed =
        rows.stream().filter(row -> row.bytesPerOp() != null && !isPeer(row)).toList();
    if (!weighed.isEmpty()) {
      tiles.add(
          new Tile(
              weighed.stream().filter(row -> bytes(row) < 1).count() + " of " + weighed.size(),
              (rows.stream().anyMatch(BenchView::isPeer) ? "of ours " : "")
                  + "allocate under a byte an operation"));
    }
    if (rows.stream().allMatch(row -> row.low() == null)) {
      tiles.add(new Tile("No intervals", "they need two forks or more, in JSON", Tone.UNSURE));
    }
    BenchNotes.medianMargin(summary.speedups())
        .ifPresent(margin -> tiles.add(new Tile(margin, "median 95% interval of a ratio")));
    BenchNotes.quietShare(summary)
        .ifPresent(share -> tiles.add(new Tile(share, "of the turns counted")));
    return tiles;
  }

  /** Some of the groups may have no chart. */
  public List<ChartGroup> charts() {
    List<Row> rows = summary.results();
    ComparisonCharts rivals = new ComparisonCharts(rows, summary.speedups());
    String time = "Time per " + operation();
    String quality =
        rows.stream().allMatch(row -> row.hypervolume() == null)
            ? ""
            : " HV is the hypervolume reached; more is better.";
    return List.of(
        new ChartGroup(
            "Beside peers and baselines",
            time + ", and as a multiple of ours." + quality + WHISKERS,
            rivals.peers()),
        new ChartGroup("Thread scaling", "Higher is better." + WHISKERS, rivals.scaling()),
        new ChartGroup(
            "Cost against size",
            "Both axes are logarithmic, and lower is faster." + WHISKERS,
            SizeCharts.of(rows)),
        new ChartGroup(
            "Side by side", time + "; shorter is faster." + quality + WHISKERS, rivals.others()),
        new ChartGroup(
            "Allocation",
            "Figures under a byte an operation are left out: JMH's own bookkeeping adds that much.",
            allocation()));
  }

  private List<Chart.Bars> allocation() {
    Labels labels = labels();
    List<Chart.Row> bars =
        summary.results().stream()
            .filter(row -> bytes(row) >= 1)
            .sorted(Comparator.comparingDouble(BenchView::bytes).reversed())
            .limit(LARGEST_ALLOCATIONS)
            .map(
                row ->
                    new Chart.Row(
                        labels.of(row.id()),
                        bytes(row),
                        Double.NaN,
                        Double.NaN,
                        Numbers.bytes(bytes(row)),
                        isPeer(row) ? Tone.MUTED : Tone.PLAIN))
            .toList();
    return bars.isEmpty()
        ? List.of()
        : List.of(new Chart.Bars("The most bytes per " + operation(), bars));
  }

  private Labels labels() {
    return new Labels(summary.results().stream().map(Row::id).toList());
  }

  private String operation() {
    long runs =
        summary.results().stream().filter(row -> OwnBenchmarks.isWholeRun(row.id())).count();
    return runs == 0
        ? "operation"
        : runs == summary.results().size() ? "evaluation" : "evaluation or operation";
  }

  private static boolean isPeer(Row row) {
    return OwnBenchmarks.isBaseline(row.id());
  }

  private static double bytes(Row row) {
    return Costs.known(row.bytesPerOp());
  }
}
