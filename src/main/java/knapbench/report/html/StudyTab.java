package knapbench.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.report.html.Chart.Bars;
import knapbench.report.html.Chart.Row;
import knapbench.report.html.Html.Choice;
import knapbench.report.html.Html.Tile;
import knapbench.report.text.StudyText;
import knapbench.study.Measure;
import knapbench.study.Protocol;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Spread;
import knapbench.study.StudySummary.Wilcoxon;

/** A study: who ranks first, the figures of each instance, and the tables. */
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
    StudyText.remark(summary).ifPresent(body::text);
    if (hasLopsidedSwarms(summary)) {
      body.text(
          "Release 1.0.0 made this study. It rounded the steps of mo-pso-mm and mo-ring-pso-scd"
              + " wrongly, so their results here are too low. Run the study again to correct them.");
    }
    body.choose(
        "Preset",
        summary.presets().stream()
            .map(preset -> new Choice(preset.preset() + " preset", preset(summary, preset)))
            .toList());
    List<String> context = new ArrayList<>();
    context.add("Population " + Numbers.count(protocol.population()));
    protocol.variants().forEach(variant -> context.add(variant.toString()));
    List<String> findings = summary.presets().stream().map(StudyTab::finding).toList();
    String headline =
        "By hypervolume after " + protocol.budget() + ", " + String.join("; ", findings);
    return new ReportTab("Study", headline, String.join(" · ", context), body);
  }

  private static String finding(PresetResults preset) {
    Friedman friedman = preset.friedman();
    List<String> best;
    if (friedman == null) {
      List<AlgorithmResults> all = preset.instances().get(0).algorithms();
      double most = all.stream().mapToDouble(StudyTab::hypervolume).max().orElseThrow();
      best =
          all.stream()
              .filter(a -> hypervolume(a) >= most)
              .map(AlgorithmResults::algorithm)
              .toList();
      if (all.size() == 1 || preset.instances().size() > 1) {
        return "%s reaches %s on %s in the %s preset"
            .formatted(
                best.get(0),
                Numbers.fixed(most, 0),
                preset.instances().get(0).instance(),
                preset.preset());
      }
    } else {
      double first = Collections.min(friedman.meanRanks().values());
      best =
          friedman.meanRanks().entrySet().stream()
              .filter(e -> e.getValue() <= first)
              .map(Map.Entry::getKey)
              .toList();
    }
    String who =
        switch (best.size()) {
          case 1 -> best.get(0) + " ranks first";
          case 2 -> best.get(0) + " and " + best.get(1) + " tie";
          default -> best.size() + " algorithms tie";
        };
    return who + " in the " + preset.preset() + " preset";
  }

  private static double hypervolume(AlgorithmResults results) {
    Spread spread = results.measures().get(Measure.HYPERVOLUME);
    return spread == null ? 0 : spread.mean();
  }

  private static Html preset(StudySummary summary, PresetResults preset) {
    Html html = new Html();
    Friedman friedman = preset.friedman();
    if (friedman != null) {
      html.section(
          "Ranking",
          "Friedman's test on the mean hypervolumes, with the instances as blocks: p = %s. The random control is not ranked."
              .formatted(Numbers.significant(friedman.p(), 2)),
          List.of(ranks(friedman)));
      html.folded("Wilcoxon tests", new Html().table(wilcoxon(preset.wilcoxon())));
    }
    int drawn = Math.min(MAX_DRAWN, preset.instances().size());
    html.section(
        "Fronts",
        "Numbered as the figures of Wang et al. (2024)."
            + (drawn < preset.instances().size()
                ? " The first " + drawn + " instances are drawn."
                : ""));
    html.choose(
        "Instance",
        IntStream.range(0, drawn)
            .mapToObj(
                i ->
                    new Choice(
                        summary.instances().get(i).name(),
                        new StudyFigures(summary.instances().get(i), preset.instances().get(i))
                            .layOut()))
            .toList());
    html.section(
        "Tables",
        "Means over the runs, with standard deviations. The start is the first generation alone, before any search.");
    StudyText.effort(summary.protocol(), preset)
        .forEach((title, table) -> html.subsection(title).table(table));
    for (Measure measure : Measure.values()) {
      Table table = table(preset, measure);
      if (measure == Measure.HYPERVOLUME) {
        html.subsection(measure.title()).table(table);
      } else if (!table.isEmpty()) {
        html.folded(measure.title(), new Html().table(table));
      }
    }
    return html;
  }

  private static Bars ranks(Friedman friedman) {
    List<Row> rows = new ArrayList<>();
    friedman
        .meanRanks()
        .forEach(
            (algorithm, rank) ->
                rows.add(
                    new Row(
                        algorithm,
                        rank,
                        Double.NaN,
                        Double.NaN,
                        Numbers.fixed(rank, 2),
                        Tone.PLAIN)));
    rows.sort(Comparator.comparingDouble(Row::value));
    return new Bars("Mean rank; shorter is better", rows);
  }

  private static Table wilcoxon(List<Wilcoxon> tests) {
    Table table = new Table().left("Algorithm", "Against").right("R+", "R−", "p", "Holm's p");
    for (Wilcoxon test : tests) {
      table.row(
          test.algorithm(),
          test.against(),
          Numbers.fixed(test.plus(), 1),
          Numbers.fixed(test.minus(), 1),
          Numbers.significant(test.p(), 2),
          Numbers.significant(test.holm(), 2));
    }
    return table;
  }

  private static Table table(PresetResults preset, Measure measure) {
    return StudyText.table(
        preset,
        measure,
        s ->
            StudyText.number(measure, s.mean()) + " ± " + StudyText.number(measure, s.deviation()));
  }

  /** Only the summaries of release 1.0.0 lack the start. */
  private static boolean hasLopsidedSwarms(StudySummary summary) {
    return summary.protocol().hasSwarms()
        && summary.presets().get(0).instances().get(0).start() == null;
  }
}
