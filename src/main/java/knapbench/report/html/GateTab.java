package knapbench.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.report.html.Chart.Forest;
import knapbench.report.html.Chart.Row;
import knapbench.report.html.Html.Tile;
import knapbench.report.text.ComparisonText;
import knapbench.report.text.PairsText;

/** The verdicts of a gate or a comparison, worst first. */
public final class GateTab {
  private GateTab() {}

  /** Lays out the verdicts. */
  public static ReportTab of(Comparison comparison) {
    Html body = new Html().tiles(tiles(comparison));
    if (!comparison.results().isEmpty()) {
      Labels labels = new Labels(comparison.results().stream().map(Change::id).toList());
      comparison.results().stream()
          .filter(change -> change.verdict() == Verdict.REGRESSED || change.cause() == Cause.SETUP)
          .filter(change -> !change.note().isEmpty())
          .forEach(change -> body.warning(labels.of(change.id()) + ": " + change.note()));
      addForest(body, comparison, labels);
      body.section("All verdicts", labels.usual()).table(table(comparison, labels));
      addFlameGraphs(body, comparison, labels);
      Table pairs = PairsText.table(comparison, change -> labels.of(change.id()));
      if (!pairs.isEmpty()) {
        String reasons = String.join(" ", PairsText.obstacles(comparison));
        body.section("Each pair", (PairsText.LEGEND + " " + reasons).strip()).table(pairs);
      }
    }
    String name = "Gate";
    if (comparison.environment() != null) {
      name += " " + comparison.environment().time().replace('T', ' ');
      body.add(Machine.section(comparison.environment()));
    }
    String context =
        "Head: "
            + comparison.head()
            + " · Base: "
            + comparison.base()
            + PairsText.jvms(comparison).map(jvms -> " · " + jvms).orElse("");
    return new ReportTab(name, headline(comparison), context, body);
  }

  private static String headline(Comparison comparison) {
    String all = Numbers.count(comparison.results().size(), "benchmark");
    long regressed = comparison.count(Verdict.REGRESSED);
    if (regressed == 1) {
      Change change = comparison.results().get(0);
      String name =
          new Labels(comparison.results().stream().map(Change::id).toList()).of(change.id());
      double ratio = Costs.known(change.ratio());
      return name
          + " "
          + verdict(change)
          + (change.cause() == Cause.TIME ? " by " + Numbers.percent(ratio - 1) : "")
          + (change.baseNanosPerOp() == null ? "" : ", from " + ComparisonText.times(change));
    }
    long open = comparison.count(Verdict.INCONCLUSIVE);
    if (regressed > 0) {
      return regressed + " of " + all + " regressed";
    }
    if (comparison.hasSetupProblem()) {
      return "Not comparable";
    }
    return open > 0 ? "Inconclusive on " + open + " of " + all : "No regression in " + all;
  }

  private static List<Tile> tiles(Comparison comparison) {
    List<Tile> tiles = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = comparison.count(verdict);
      if (count > 0 || (verdict != Verdict.ADDED && verdict != Verdict.REMOVED)) {
        tiles.add(
            new Tile(
                Numbers.count(count), verdict.toString(), count > 0 ? tone(verdict) : Tone.MUTED));
      }
    }
    return tiles;
  }

  private static void addForest(Html body, Comparison comparison, Labels labels) {
    List<Row> rows =
        comparison.results().stream()
            .filter(change -> change.ratio() != null)
            .map(change -> row(change, labels))
            .toList();
    if (!rows.isEmpty()) {
      body.section(
          "Change in time per operation",
          "Worst first; right is slower, and the largest changes stop at the edge. Lines are 95% intervals, and the band is the threshold of "
              + Numbers.percent(comparison.threshold())
              + ". Verdicts are stricter than the intervals, to keep false alarms rare over the whole suite.",
          List.of(
              new Forest(
                  labels.shared().isEmpty() ? "Head against base" : labels.shared(),
                  comparison.threshold(),
                  rows)));
    }
  }

  private static void addFlameGraphs(Html body, Comparison comparison, Labels labels) {
    List<Html.Choice> graphs = new ArrayList<>();
    for (Change change : comparison.results()) {
      if (change.flame() != null && change.flame().after() > 0) {
        DoubleFunction<String> cost =
            change.cause() == Cause.ALLOCATION ? Numbers::bytes : Numbers::nanos;
        graphs.add(
            new Html.Choice(labels.of(change.id()), new Html().flameGraph(change.flame(), cost)));
      }
    }
    if (!graphs.isEmpty()) {
      body.section(
              "What grew",
              "The head's profile, with each method's callees below it. Orange grew since the base, and blue"
                  + " fell. Point at a frame for its cost an operation on both sides.")
          .choose("Benchmark", graphs);
    }
  }

  private static Row row(Change change, Labels labels) {
    double ratio = Costs.known(change.ratio());
    return new Row(
        labels.of(change.id()),
        ratio,
        Costs.known(change.low()),
        Costs.known(change.high()),
        Numbers.change(ratio) + " " + verdict(change),
        tone(change.verdict()));
  }

  private static Table table(Comparison comparison, Labels labels) {
    Table table = new Table().left("Benchmark").right("Change").left("Verdict");
    table.right("95% interval", "Base", "Head", "Samples", "Allocated").left("Note");
    for (Change change : comparison.results()) {
      table.row(
          labels.of(change.id()),
          Numbers.change(Costs.known(change.ratio())),
          verdict(change),
          Costs.interval(change.low(), change.high(), Numbers::change),
          ComparisonText.time(change.baseNanosPerOp()),
          ComparisonText.time(change.headNanosPerOp()),
          change.samples(),
          allocation(change),
          change.note());
    }
    return table;
  }

  private static String allocation(Change change) {
    String base = Costs.bytes(Costs.known(change.baseBytesPerOp()));
    String head = Costs.bytes(Costs.known(change.headBytesPerOp()));
    return base.equals(head) ? base : base + " → " + head;
  }

  private static String verdict(Change change) {
    boolean plain = change.cause() == Cause.TIME || change.cause() == Cause.PRESENCE;
    return change.verdict() + (plain ? "" : " (" + change.cause() + ")");
  }

  private static Tone tone(Verdict verdict) {
    return switch (verdict) {
      case REGRESSED -> Tone.BAD;
      case IMPROVED -> Tone.GOOD;
      case INCONCLUSIVE -> Tone.UNSURE;
      case UNCHANGED, ADDED, REMOVED -> Tone.MUTED;
    };
  }
}
