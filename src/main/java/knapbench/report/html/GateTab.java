package knapbench.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.view.Chart.Forest;
import knapbench.view.Chart.Row;
import knapbench.view.Costs;
import knapbench.view.Tile;
import knapbench.view.Tone;
import knapbench.view.gate.ChangeNames;
import knapbench.view.gate.ComparisonView;
import knapbench.view.gate.PairsText;

/** The verdicts of a gate or a comparison, worst first. */
public final class GateTab {
  private GateTab() {}

  /** Lays out the verdicts. */
  public static ReportTab of(Comparison comparison) {
    Html body = new Html().tiles(tiles(comparison));
    if (!comparison.results().isEmpty()) {
      ChangeNames names = new ChangeNames(comparison);
      addForest(body, comparison, names);
      body.section("All verdicts", ComparisonView.LEGEND)
          .table(ComparisonView.table(comparison, comparison.results()));
      ComparisonView.remarks(comparison).forEach(body::text);
      addFlameGraphs(body, comparison, names);
      Table pairs = PairsText.table(comparison, names::brief);
      if (!pairs.isEmpty()) {
        body.section("Each pair", PairsText.LEGEND).table(pairs);
      }
    }
    String name = "Gate";
    if (comparison.environment() != null) {
      name += " " + comparison.environment().time().replace('T', ' ');
      body.add(Machine.section(comparison.environment()));
    }
    return new ReportTab(
        name, ComparisonView.headline(comparison), ComparisonView.sides(comparison), body);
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

  private static void addForest(Html body, Comparison comparison, ChangeNames names) {
    List<Row> rows =
        comparison.results().stream()
            .filter(ComparisonView::hasRatio)
            .map(change -> row(change, names))
            .toList();
    if (!rows.isEmpty()) {
      body.section(
          "Change in time per operation",
          "Worst first; right is slower, and the largest changes stop at the edge. Lines are 95% intervals, and the band is the threshold of "
              + Numbers.percent(comparison.threshold())
              + ". Verdicts are stricter than the intervals, to keep false alarms rare over the whole suite.",
          List.of(new Forest("Head against base", comparison.threshold(), rows)));
    }
  }

  private static void addFlameGraphs(Html body, Comparison comparison, ChangeNames names) {
    List<Html.Choice> graphs = new ArrayList<>();
    for (Change change : comparison.results()) {
      if (change.flame() != null && change.flame().after() > 0) {
        DoubleFunction<String> cost =
            change.cause() == Cause.ALLOCATION ? Numbers::bytes : Numbers::nanos;
        graphs.add(
            new Html.Choice(names.brief(change), new Html().flameGraph(change.flame(), cost)));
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

  private static Row row(Change change, ChangeNames names) {
    double ratio = Costs.known(change.ratio());
    return new Row(
        names.brief(change),
        ratio,
        Costs.known(change.low()),
        Costs.known(change.high()),
        Numbers.change(ratio) + " " + verdict(change),
        tone(change.verdict()));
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
