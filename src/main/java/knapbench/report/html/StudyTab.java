package knapbench.report.html;

import java.util.List;
import java.util.stream.IntStream;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.study.Measure;
import knapbench.study.Protocol;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import knapbench.view.ChartGroup;
import knapbench.view.Tile;
import knapbench.view.Titled;
import knapbench.view.study.StudyFigures;
import knapbench.view.study.StudyHeadline;
import knapbench.view.study.StudyView;
import knapbench.view.study.TestTables;

/** A study: its tests, the figures of each instance, and the tables. */
public final class StudyTab {
  /** Keeps the page of a large study to a few megabytes. The tables have every instance. */
  private static final int MAX_DRAWN = 24;

  private StudyTab() {}

  /** Lays out each preset under a tab of its own. */
  public static ReportTab of(StudySummary summary) {
    Protocol protocol = summary.protocol();
    Html body = new Html();
    body.tiles(
        List.of(
            Tile.count(protocol.algorithms().size(), "algorithm"),
            Tile.count(summary.instances().size(), "instance"),
            Tile.count(protocol.runs(), "seed"),
            protocol.millis() == null
                ? new Tile(Numbers.count(protocol.evaluations()), "evaluations a run")
                : new Tile(protocol.budget(), "a run")));
    StudyView.warnings(summary).forEach(body::warning);
    body.choose(
        "Preset",
        summary.presets().stream()
            .map(preset -> new Html.Choice(preset.preset() + " preset", preset(summary, preset)))
            .toList());
    return new ReportTab("Study", StudyHeadline.of(summary), StudyView.protocol(protocol), body);
  }

  private static Html preset(StudySummary summary, PresetResults preset) {
    Html html = new Html();
    List<Titled> tests = TestTables.of(preset);
    if (tests.stream().anyMatch(one -> !one.table().isEmpty())) {
      html.section(
              "Ranking",
              "A12 is the chance that a run of the best beats one of its rival. An algorithm wins if it is significantly"
                  + " better than every other, after Holm's correction. The random control is not ranked.")
          .tables(tests);
    }
    int drawn = Math.min(MAX_DRAWN, preset.instances().size());
    html.section(
        "Instances",
        "Figures are numbered as those of Wang et al. (2024)."
            + (drawn < preset.instances().size()
                ? " The first " + drawn + " instances are drawn."
                : ""));
    html.choose(
        "Instance",
        IntStream.range(0, drawn)
            .mapToObj(i -> instance(summary.instances().get(i), preset.instances().get(i)))
            .toList());
    html.section("Tables", "Means over the runs, with standard deviations. " + StudyView.START);
    html.tables(StudyView.effort(summary.protocol(), preset));
    for (Measure measure : Measure.values()) {
      Table table = StudyView.spreads(preset, measure);
      if (measure == Measure.HYPERVOLUME) {
        html.subsection(measure.title()).table(table);
      } else {
        folded(html, measure.title(), table);
      }
    }
    return html;
  }

  private static Html.Choice instance(StudySummary.InstanceFacts facts, InstanceResults results) {
    StudyFigures figures = new StudyFigures(facts, results);
    Html html = new Html().text(figures.description());
    for (ChartGroup group : List.of(figures.effort(), figures.fronts())) {
      html.subsection(group.title()).text(group.explanation()).charts(group.charts());
    }
    ChartGroup panels = figures.panels();
    html.subsection(panels.title()).panels(panels.charts());
    folded(html, "The tests of all pairs", TestTables.allPairs(results));
    folded(html, "Extremes reached over all runs", figures.bounds());
    folded(html, "Sample packings", figures.samples());
    return new Html.Choice(facts.name(), html);
  }

  private static void folded(Html html, String title, Table table) {
    if (!table.isEmpty()) {
      html.folded(title, new Html().table(table));
    }
  }
}
