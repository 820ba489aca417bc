package knapbench.view.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Estimate;
import knapbench.view.Chart.Axis;
import knapbench.view.Chart.Bars;
import knapbench.view.Chart.Plot;
import knapbench.view.Chart.Point;
import knapbench.view.Chart.Row;
import knapbench.view.Chart.Scale;
import knapbench.view.Chart.Series;
import knapbench.view.Chart.Style;
import knapbench.view.Chart.Unit;
import knapbench.view.Costs;
import knapbench.view.Labels;
import knapbench.view.Tone;

/** Results that did the same work, side by side: peers, algorithms, and thread counts. */
final class ComparisonCharts {

  private static final String OWN_WORK = "threads=1";
  private static final String SHARED_WORK = OwnBenchmarks.SPLIT + "=1";

  private final List<BenchSummary.Row> results;
  private final List<Speedup> speedups;
  private final Map<BenchmarkId, List<Speedup>> byReference;

  ComparisonCharts(List<BenchSummary.Row> results, List<Speedup> speedups) {
    this.results = results;
    this.speedups = speedups;
    byReference = Groups.by(speedups, Speedup::reference);
  }

  /** A chart for each set of results that are compared with the same baselines. */
  List<Bars> peers() {
    return peerGroups().stream()
        .sorted(Comparator.comparingInt(ids -> -ids.size()))
        .map(ids -> bars(results.stream().filter(result -> ids.contains(result.id())).toList()))
        .toList();
  }

  /** The other results by the work they did. Those with no rival are charted by family. */
  List<Bars> others() {
    Set<BenchmarkId> shown = new HashSet<>();
    peerGroups().forEach(shown::addAll);
    speedups.stream()
        .filter(s -> s.against().equals(OWN_WORK) || s.against().equals(SHARED_WORK))
        .forEach(s -> shown.add(s.subject()));
    List<BenchSummary.Row> rest =
        results.stream().filter(r -> !OwnBenchmarks.isBaseline(r.id())).toList();
    List<List<BenchSummary.Row>> groups =
        new ArrayList<>(Groups.by(rest, ComparisonCharts::work).values());
    List<BenchSummary.Row> alone =
        groups.stream().filter(g -> g.size() == 1).map(g -> g.get(0)).toList();
    groups.removeIf(group -> group.size() == 1);
    Groups.by(alone, result -> Labels.family(result.id())).values().stream()
        .filter(family -> family.size() > 1)
        .forEach(groups::add);
    groups.removeIf(group -> group.stream().allMatch(result -> shown.contains(result.id())));
    if (groups.isEmpty() && shown.isEmpty()) {
      groups.add(results);
    }
    return groups.stream().map(this::bars).toList();
  }

  /** Speed-up against threads, for independent runs and for one run that is split. */
  List<Plot> scaling() {
    List<Plot> plots = new ArrayList<>();
    addScaling(plots, OWN_WORK, "Each thread with work of its own");
    addScaling(plots, SHARED_WORK, "One run split over threads");
    return plots;
  }

  private List<Set<BenchmarkId>> peerGroups() {
    List<Set<BenchmarkId>> groups = new ArrayList<>();
    for (Speedup speedup : speedups) {
      if (OwnBenchmarks.isBaseline(speedup.reference())
          && !OwnBenchmarks.isBaseline(speedup.subject())) {
        Set<BenchmarkId> joined = new HashSet<>(List.of(speedup.subject(), speedup.reference()));
        groups.stream().filter(g -> !Collections.disjoint(g, joined)).forEach(joined::addAll);
        groups.removeIf(joined::containsAll);
        groups.add(joined);
      }
    }
    return groups;
  }

  private static List<?> work(BenchSummary.Row result) {
    BenchmarkId id = result.id();
    Map<String, String> sizes = new TreeMap<>(id.params());
    sizes
        .entrySet()
        .removeIf(p -> !OwnBenchmarks.WORK.contains(p.getKey()) && !Groups.isSize(p.getValue()));
    return List.of(Labels.family(id), id.mode(), id.threads(), sizes);
  }

  private Bars bars(List<BenchSummary.Row> rivals) {
    Labels labels = new Labels(rivals.stream().map(BenchSummary.Row::id).toList());
    List<Row> rows =
        rivals.stream()
            .map(result -> row(result, labels))
            .sorted(Comparator.comparingDouble(Row::value))
            .toList();
    return new Bars(labels.shared().isEmpty() ? "Whole runs" : labels.shared(), rows);
  }

  private Row row(BenchSummary.Row result, Labels labels) {
    BenchmarkId id = result.id();
    Estimate cost = result.cost();
    Double volume = result.hypervolume();
    boolean control = OwnBenchmarks.isControl(id);
    return new Row(
        labels.of(id) + (volume == null ? "" : " · HV " + Numbers.significant(volume, 4)),
        cost.mean(),
        cost.low(),
        cost.high(),
        Numbers.nanos(cost.mean()) + lag(id),
        control || OwnBenchmarks.isBaseline(id) ? Tone.MUTED : Tone.PLAIN);
  }

  /** How far a baseline is behind its one counterpart of ours. */
  private String lag(BenchmarkId id) {
    List<Speedup> own =
        byReference.getOrDefault(id, List.of()).stream()
            .filter(s -> !OwnBenchmarks.isBaseline(s.subject()))
            .toList();
    return OwnBenchmarks.isBaseline(id) && own.size() == 1
        ? " · " + Numbers.ratio(own.get(0).ratio())
        : "";
  }

  private void addScaling(List<Plot> plots, String against, String title) {
    Map<BenchmarkId, List<Speedup>> lines =
        Groups.by(
            speedups.stream().filter(s -> s.against().equals(against)).toList(),
            Speedup::reference);
    if (lines.isEmpty()) {
      return;
    }
    Labels labels = new Labels(lines.keySet());
    List<Series> series = new ArrayList<>();
    Point one = new Point(1, 1, "1 thread");
    lines.forEach(
        (reference, line) -> {
          List<Point> points = new ArrayList<>(List.of(one));
          line.forEach(speedup -> points.add(point(speedup, against)));
          points.sort(Comparator.comparingDouble(Point::x));
          series.add(new Series(labels.of(reference), Style.LINE, points));
        });
    double most =
        series.stream().flatMap(s -> s.points().stream()).mapToDouble(Point::x).max().orElseThrow();
    series.add(new Series("ideal", Style.GUIDE, List.of(one, new Point(most, most, ""))));
    plots.add(
        new Plot(
            title,
            new Axis("threads", Unit.NUMBER, Scale.FITTED),
            new Axis("operations a second, against one thread", Unit.RATIO, Scale.FROM_ZERO),
            series));
  }

  private static Point point(Speedup speedup, String against) {
    String split = speedup.subject().params().getOrDefault(OwnBenchmarks.SPLIT, "");
    double threads =
        against.equals(SHARED_WORK) && Groups.isSize(split)
            ? Double.parseDouble(split)
            : speedup.subject().threads();
    String note = Numbers.ratio(speedup.ratio()) + " on " + Numbers.fixed(threads, 0) + " threads";
    return new Point(
        threads, speedup.ratio(), Costs.known(speedup.low()), Costs.known(speedup.high()), note);
  }
}
