package knapbench.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import knapbench.report.Groups;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.report.html.Chart.Axis;
import knapbench.report.html.Chart.Plot;
import knapbench.report.html.Chart.Point;
import knapbench.report.html.Chart.Scale;
import knapbench.report.html.Chart.Series;
import knapbench.report.html.Chart.Style;
import knapbench.report.html.Chart.Unit;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.Bounds;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.Results;
import knapbench.study.StudySummary.Sample;
import knapbench.study.StudySummary.Stage;

/** One instance of a study: the paper's Figures 6 to 8, and quality against effort. */
final class StudyFigures {
  private static final int MAX_POINTS = 150;
  private static final int MAX_GENES = 60;
  private static final Axis WEIGHT = new Axis("weight", Unit.NUMBER, Scale.FROM_ZERO);
  private static final Axis VALUE = new Axis("value", Unit.NUMBER, Scale.FROM_ZERO);

  private final InstanceFacts facts;
  private final InstanceResults results;
  private final boolean exact;
  private final double lowerEdge;

  StudyFigures(InstanceFacts facts, InstanceResults results) {
    this.facts = facts;
    this.results = results;
    exact = !facts.exactFront().isEmpty();
    lowerEdge = lowerEdge(results);
  }

  Html layOut() {
    Html html = new Html().text(description());
    html.charts(List.of(allFronts(), packings()));
    html.subsection("Each algorithm over the " + reference().name() + " (Figure 7)");
    html.panels(results.all().stream().map(this::ownFront).toList());
    html.subsection("Quality against effort");
    html.text(
        "Means over all runs. Times are medians within the study; bench measures speed with more care."
            + (exact
                ? " The gap is the share of the exact hypervolume that is missing. A gap of 0 lies on the lower edge."
                : ""));
    html.charts(
        List.of(
            progress(
                new Axis("evaluations", Unit.NUMBER, Scale.LOG), s -> (double) s.evaluations()),
            progress(new Axis("time", Unit.NANOS, Scale.LOG), stage -> 1e6 * stage.millis())));
    html.folded("Extremes reached over all runs", new Html().table(bounds()));
    return html.folded("Sample packings", new Html().table(samples()));
  }

  private String description() {
    Long optimal = facts.optimalPackings();
    return "%s: %s, %s.%s Fronts are those of the first run, with at most %d points drawn of each."
        .formatted(
            facts.name(),
            Numbers.count(facts.items(), "item"),
            Numbers.count(facts.knapsacks(), "knapsack"),
            optimal == null ? "" : " It has " + Numbers.count(optimal, "optimal packing") + ".",
            MAX_POINTS);
  }

  private Series reference() {
    return exact
        ? front("exact front", Style.GUIDE_STEPS, facts.exactFront())
        : front("composite front", Style.GUIDE_STEPS, results.compositeFront());
  }

  private Plot allFronts() {
    List<Series> series = each(own -> front(own.label(), Style.POINTS, own.front()));
    series.add(front("composite front", Style.GUIDE_POINTS, results.compositeFront()));
    if (exact) {
      series.add(reference());
    }
    return new Plot("All fronts (Figure 6)", WEIGHT, VALUE, series);
  }

  private Plot ownFront(Results own) {
    String name = own.label();
    String found =
        own.front().isEmpty() ? "nothing feasible" : Numbers.count(own.front().size(), "point");
    List<Series> series = List.of(front(name, Style.POINTS, own.front()), reference());
    return new Plot(name + ": " + found, WEIGHT, VALUE, series);
  }

  private Plot packings() {
    List<Series> series = each(own -> counts(own.label(), Style.POINTS, own.front()));
    if (facts.optimalPackings() != null) {
      series.add(counts("all optimal packings", Style.GUIDE, facts.exactFront()));
    }
    Axis packings = new Axis("distinct packings", Unit.NUMBER, Scale.LOG);
    return new Plot("Packings found at each point (Figure 8)", WEIGHT, packings, series);
  }

  private Plot progress(Axis effort, ToDoubleFunction<Stage> x) {
    Axis quality =
        exact
            ? new Axis("gap", Unit.SHARE, Scale.LOG)
            : new Axis("hypervolume", Unit.NUMBER, Scale.FITTED);
    return new Plot(
        (exact ? "Gap to the exact front against " : "Hypervolume against ") + effort.title(),
        effort,
        quality,
        each(
            own ->
                new Series(
                    own.label(),
                    Style.LINE,
                    own.progress().stream()
                        .map(stage -> point(x.applyAsDouble(stage), stage))
                        .toList())));
  }

  private Point point(double x, Stage stage) {
    double y = exact ? gap(stage) : stage.hypervolume();
    String note =
        "%s after %s, %s"
            .formatted(
                exact
                    ? "a gap of " + Numbers.significant(100 * y, 2) + "%"
                    : Numbers.significant(y, 5),
                Numbers.count(stage.evaluations(), "evaluation"),
                Numbers.nanos(1e6 * stage.millis()));
    return new Point(x, exact ? Math.max(y, lowerEdge) : y, note);
  }

  private static double gap(Stage stage) {
    return Math.max(0, 1 - Costs.known(stage.hypervolumeShare()));
  }

  /** The power of ten below the least gap that is more than a rounding error. */
  private static double lowerEdge(InstanceResults results) {
    double least =
        results.all().stream()
            .flatMap(own -> own.progress().stream())
            .mapToDouble(StudyFigures::gap)
            .filter(gap -> gap > 1e-12)
            .min()
            .orElse(0.01);
    return Math.pow(10, Math.ceil(Math.log10(least)) - 1);
  }

  private List<Series> each(Function<Results, Series> series) {
    return results.all().stream().map(series).collect(Collectors.toCollection(ArrayList::new));
  }

  private static Series front(String name, Style style, List<StudySummary.Point> front) {
    return series(name, style, front, point -> (double) point.value());
  }

  private static Series counts(String name, Style style, List<StudySummary.Point> front) {
    return series(name, style, front, point -> (double) point.count());
  }

  private static Series series(
      String name,
      Style style,
      List<StudySummary.Point> front,
      ToDoubleFunction<StudySummary.Point> y) {
    return new Series(
        name,
        style,
        Groups.spread(front, MAX_POINTS).stream()
            .map(point -> new Point((double) point.weight(), y.applyAsDouble(point), note(point)))
            .toList());
  }

  private static String note(StudySummary.Point point) {
    return "weight %s, value %s%s"
        .formatted(
            Numbers.count(point.weight()),
            Numbers.count(point.value()),
            point.count() == 0 ? "" : ", " + Numbers.count(point.count(), "packing"));
  }

  private Table bounds() {
    Table table = new Table().left("Algorithm").right("Weight", "Value", "Runs with no packing");
    for (Results own : results.all()) {
      Bounds b = own.bounds();
      table.row(
          own.label(),
          b == null ? "-" : Numbers.count(b.minWeight()) + " to " + Numbers.count(b.maxWeight()),
          b == null ? "-" : Numbers.count(b.minValue()) + " to " + Numbers.count(b.maxValue()),
          own.emptyRuns());
    }
    return table;
  }

  private Table samples() {
    Table table = new Table().left("Algorithm").right("Weight", "Value");
    table.left("Knapsack of each item (0: not packed)");
    for (Results own : results.all()) {
      for (Sample sample : own.samples()) {
        List<String> genes = sample.genes().stream().limit(MAX_GENES).map(String::valueOf).toList();
        table.row(
            own.label(),
            Numbers.count(sample.weight()),
            Numbers.count(sample.value()),
            String.join(" ", genes) + (sample.genes().size() > MAX_GENES ? " …" : ""));
      }
    }
    return table;
  }
}
