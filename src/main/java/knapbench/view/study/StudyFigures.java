package knapbench.view.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.Bounds;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.Results;
import knapbench.study.StudySummary.Sample;
import knapbench.study.StudySummary.Stage;
import knapbench.view.Chart.Axis;
import knapbench.view.Chart.Plot;
import knapbench.view.Chart.Point;
import knapbench.view.Chart.Scale;
import knapbench.view.Chart.Series;
import knapbench.view.Chart.Style;
import knapbench.view.Chart.Unit;
import knapbench.view.ChartGroup;
import knapbench.view.Costs;

/** One instance of a study: the paper's Figures 6 to 8, and quality against effort. */
public final class StudyFigures {
  private static final int MAX_POINTS = 150;
  private static final int MAX_GENES = 60;
  private static final Axis WEIGHT = new Axis("weight", Unit.NUMBER, Scale.FROM_ZERO);
  private static final Axis VALUE = new Axis("value", Unit.NUMBER, Scale.FROM_ZERO);

  private static final Axis GAP = new Axis("gap in value", Unit.NUMBER, Scale.FROM_ZERO);

  private final InstanceFacts facts;
  private final InstanceResults results;
  private final boolean exact;
  private final double lowerEdge;

  public StudyFigures(InstanceFacts facts, InstanceResults results) {
    this.facts = facts;
    this.results = results;
    exact = !facts.exactFront().isEmpty();
    lowerEdge = lowerEdge(results);
  }

  public ChartGroup effort() {
    Axis evaluations = new Axis("evaluations", Unit.NUMBER, Scale.LOG);
    List<Plot> plots = new ArrayList<>();
    if (results.algorithms().get(0).end().targets() != null) {
      plots.add(targets(evaluations));
    }
    plots.add(progress(evaluations, stage -> (double) stage.evaluations()));
    plots.add(progress(new Axis("time", Unit.NANOS, Scale.LOG), stage -> 1e6 * stage.millis()));
    return new ChartGroup(
        "Quality against effort",
        "Means over all runs. The targets are 51 gaps to the "
            + (exact ? "exact" : "best")
            + " hypervolume, from 100% down to 0.001%, and none. Times are medians within the study."
            + (exact ? " A gap of 0 lies on the lower edge." : ""),
        plots);
  }

  public ChartGroup fronts() {
    List<Series> gaps = each(own -> gaps(own));
    return new ChartGroup(
        "Fronts",
        "A point's gap is the value by which the "
            + reference().name()
            + " is ahead at its weight.",
        List.of(
            new Plot("Gap to the " + reference().name(), WEIGHT, GAP, gaps),
            allFronts(),
            packings()));
  }

  /** Small charts, to compare at a glance. */
  public ChartGroup panels() {
    return new ChartGroup(
        "Each algorithm's gap to the " + reference().name() + " (after Figure 7)",
        "",
        results.all().stream().map(this::ownFront).toList());
  }

  public String description() {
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
    return new Plot(name + ": " + found, WEIGHT, GAP, List.of(gaps(own)));
  }

  private Series gaps(Results own) {
    NavigableMap<Long, Long> best = new TreeMap<>(Map.of(0L, 0L));
    (exact ? facts.exactFront() : results.compositeFront())
        .forEach(point -> best.put(point.weight(), point.value()));
    return series(
        own.label(),
        Style.POINTS,
        own.front(),
        point -> (double) (best.floorEntry(point.weight()).getValue() - point.value()));
  }

  private Plot targets(Axis evaluations) {
    return new Plot(
        "Share of runs and targets reached",
        evaluations,
        new Axis("share reached", Unit.SHARE, Scale.FROM_ZERO),
        each(
            own ->
                new Series(
                    own.label(),
                    Style.LINE,
                    own.progress().stream().map(StudyFigures::reached).toList())));
  }

  private static Point reached(Stage stage) {
    double share = Costs.known(stage.targets());
    return new Point(
        (double) stage.evaluations(),
        share,
        Numbers.percent(share) + " after " + Numbers.count(stage.evaluations(), "evaluation"));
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

  public Table bounds() {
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

  public Table samples() {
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
