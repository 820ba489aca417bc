package knapbench.view.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Estimate;
import knapbench.view.Chart.Axis;
import knapbench.view.Chart.Plot;
import knapbench.view.Chart.Point;
import knapbench.view.Chart.Scale;
import knapbench.view.Chart.Series;
import knapbench.view.Chart.Style;
import knapbench.view.Chart.Unit;
import knapbench.view.Costs;
import knapbench.view.Labels;

/** Cost against size: items, knapsacks, and any other parameter that is a number and varies. */
final class SizeCharts {
  private static final int MAX_SERIES = 9;

  private SizeCharts() {}

  /** A result seen along one size. Those on one line agree in all else. */
  private record Reading(BenchSummary.Row result, String size, double x, BenchmarkId line) {}

  private record Line(String size, BenchmarkId id, List<Reading> readings) {}

  static List<Plot> of(List<BenchSummary.Row> results) {
    Map<String, List<BenchSummary.Row>> byInstance = Groups.by(results, SizeCharts::instance);
    // Of two instances with equally many items, a line takes the one that was measured most.
    List<Reading> readings =
        results.stream()
            .sorted(
                Comparator.comparing(r -> -byInstance.getOrDefault(instance(r), List.of()).size()))
            .flatMap(result -> readings(result).stream())
            .toList();
    List<Line> lines =
        Groups.by(readings, r -> List.of(r.size(), r.line())).values().stream()
            .map(SizeCharts::line)
            .filter(line -> line.readings().size() > 1)
            .toList();
    return Groups.by(lines, line -> List.of(line.size(), Labels.family(line.id())))
        .values()
        .stream()
        .flatMap(family -> split(family).stream())
        .map(SizeCharts::plot)
        .toList();
  }

  private static String instance(BenchSummary.Row result) {
    return OwnBenchmarks.instance(result.id());
  }

  private static List<Reading> readings(BenchSummary.Row result) {
    BenchmarkId id = result.id();
    List<Reading> readings = new ArrayList<>();
    BenchmarkId anyInstance = Groups.edited(id, params -> params.remove(OwnBenchmarks.INSTANCE));
    OwnBenchmarks.items(id)
        .ifPresent(items -> readings.add(new Reading(result, "items", items, anyInstance)));
    OwnBenchmarks.generated(id)
        .ifPresent(
            name -> {
              BenchmarkId anyCount =
                  Groups.edited(id, params -> params.put(OwnBenchmarks.INSTANCE, name.stem()));
              readings.add(new Reading(result, "knapsacks", name.knapsacks(), anyCount));
            });
    id.params()
        .forEach(
            (name, value) -> {
              if (Groups.isSize(value) && !OwnBenchmarks.isNoSize(id, name)) {
                readings.add(
                    new Reading(result, name, Double.parseDouble(value), without(id, name)));
              }
            });
    return readings;
  }

  private static BenchmarkId without(BenchmarkId id, String size) {
    return Groups.edited(
        id, params -> params.keySet().removeAll(OwnBenchmarks.changingWith(id, size)));
  }

  private static Line line(List<Reading> readings) {
    Map<Double, Reading> bySize = new TreeMap<>();
    readings.forEach(reading -> bySize.putIfAbsent(reading.x(), reading));
    return new Line(readings.get(0).size(), readings.get(0).line(), List.copyOf(bySize.values()));
  }

  /** Too many lines for one chart are parted so that rivals stay together. */
  private static List<List<Line>> split(List<Line> lines) {
    if (lines.size() <= MAX_SERIES) {
      return List.of(lines);
    }
    List<List<Line>> charts = new ArrayList<>();
    for (List<Line> rivals :
        Groups.by(
                lines,
                line ->
                    Groups.edited(
                            line.id(), p -> p.keySet().removeAll(OwnBenchmarks.IMPLEMENTATION))
                        .params())
            .values()) {
      int count = (rivals.size() + MAX_SERIES - 1) / MAX_SERIES;
      for (int i = 0; i < count; i++) {
        charts.add(rivals.subList(i * rivals.size() / count, (i + 1) * rivals.size() / count));
      }
    }
    return charts;
  }

  private static Plot plot(List<Line> lines) {
    Labels labels = new Labels(lines.stream().map(Line::id).toList());
    String operation = OwnBenchmarks.isWholeRun(lines.get(0).id()) ? "evaluation" : "operation";
    String shared = labels.shared();
    return new Plot(
        "By " + lines.get(0).size() + (shared.isEmpty() ? "" : ": " + shared),
        new Axis(lines.get(0).size(), Unit.NUMBER, Scale.LOG),
        new Axis("time per " + operation, Unit.NANOS, Scale.LOG),
        lines.stream().map(line -> series(labels.of(line.id()), line)).toList());
  }

  private static Series series(String name, Line line) {
    return new Series(name, Style.LINE, line.readings().stream().map(SizeCharts::point).toList());
  }

  private static Point point(Reading reading) {
    Estimate cost = reading.result().cost();
    String where =
        reading.result().id().params().containsKey(reading.size())
            ? reading.size() + " " + reading.result().id().params().get(reading.size())
            : instance(reading.result());
    return new Point(reading.x(), cost, where + "\n" + Costs.withInterval(cost));
  }
}
