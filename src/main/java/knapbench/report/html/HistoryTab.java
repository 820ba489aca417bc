package knapbench.report.html;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.history.History;
import knapbench.harness.history.History.Reading;
import knapbench.harness.history.History.Shift;
import knapbench.harness.history.History.Trend;
import knapbench.view.Chart.Axis;
import knapbench.view.Chart.Mark;
import knapbench.view.Chart.Plot;
import knapbench.view.Chart.Point;
import knapbench.view.Chart.Scale;
import knapbench.view.Chart.Series;
import knapbench.view.Chart.Style;
import knapbench.view.Chart.Unit;
import knapbench.view.Costs;
import knapbench.view.Labels;
import knapbench.view.Tile;
import knapbench.view.Tone;

/** A trend a benchmark and machine, with lasting shifts marked. */
public final class HistoryTab {
  private HistoryTab() {}

  /** Lays out at least one trend, in the order given. */
  public static ReportTab of(History history, List<Trend> trends) {
    Labels labels = new Labels(trends.stream().map(Trend::id).toList());
    Map<String, List<Trend>> machines =
        trends.stream().collect(groupingBy(Trend::machine, LinkedHashMap::new, toList()));
    List<Shift> shifts = trends.stream().flatMap(trend -> trend.shifts().stream()).toList();
    long slower = shifts.stream().filter(shift -> shift.ratio() > 1).count();
    long faster = shifts.size() - slower;
    int longest = trends.stream().mapToInt(trend -> trend.readings().size()).max().orElseThrow();

    Html body = new Html();
    body.tiles(
        List.of(
            Tile.count(slower, "lasting slowdown").in(slower > 0 ? Tone.BAD : Tone.MUTED),
            Tile.count(faster, "lasting speed-up").in(faster > 0 ? Tone.GOOD : Tone.MUTED),
            Tile.count(trends.size(), "trend"),
            Tile.count(longest, "revision")));
    if (history.isOrderAGuess()) {
      body.warning(
          "The files are in the order of their names. Name them by date or number, or by commit and run report in that repository.");
    }
    if (!shifts.isEmpty()) {
      body.section("Lasting shifts", "The costs are medians of the readings on either side.");
      body.table(table(trends, labels, machines.size()));
    }
    machines.forEach(
        (machine, own) ->
            body.section(
                "Trends",
                machine + ". Lower is faster; whiskers are 95% intervals over forks.",
                own.stream().map(trend -> plot(trend, labels)).toList()));
    return new ReportTab(
        "History",
        history.isOrderAGuess()
            ? "The order of these " + longest + " runs is unknown, so no shift can be told"
            : headline(trends.get(0), labels, longest),
        "A shift is marked when it is at least 5%, stands out from the noise and holds for three"
            + " revisions. One spike is no shift.",
        body);
  }

  private static String headline(Trend worst, Labels labels, int longest) {
    if (worst.shifts().isEmpty()) {
      return longest < 6
          ? "Too few revisions yet to tell a lasting shift"
          : "No lasting shift in " + Numbers.count(longest, "revision");
    }
    Shift shift = worst.shifts().get(worst.shifts().size() - 1);
    return "%s has taken %s %s time since %s"
        .formatted(
            labels.of(worst.id()),
            Numbers.percent(Math.abs(shift.ratio() - 1)),
            shift.ratio() > 1 ? "more" : "less",
            worst.readings().get(shift.index()).revision());
  }

  private static Table table(List<Trend> trends, Labels labels, int machines) {
    Table table = new Table().left("Benchmark").right("Change", "Before", "After");
    table.left("First seen at", "Last seen without");
    if (machines > 1) {
      table.left("Machine");
    }
    for (Trend trend : trends) {
      for (Shift shift : trend.shifts()) {
        List<String> row =
            List.of(
                labels.of(trend.id()),
                Numbers.change(shift.ratio()),
                Numbers.nanos(shift.before()),
                Numbers.nanos(shift.after()),
                trend.readings().get(shift.index()).revision(),
                trend.readings().get(shift.index() - 1).revision(),
                trend.machine());
        table.row(machines > 1 ? row : row.subList(0, row.size() - 1));
      }
    }
    return table;
  }

  private static Plot plot(Trend trend, Labels labels) {
    List<Point> points = new ArrayList<>();
    for (Reading reading : trend.readings()) {
      String note = reading.revision() + "\n" + Costs.withInterval(reading.cost());
      points.add(new Point(points.size(), reading.cost(), note));
    }
    List<String> revisions = trend.readings().stream().map(Reading::revision).toList();
    return new Plot(
        labels.of(trend.id()),
        new Axis("revision", Unit.NUMBER, Scale.FITTED, revisions),
        new Axis("time per operation", Unit.NANOS, Scale.FITTED),
        List.of(new Series("Cost", Style.LINE, points)),
        trend.shifts().stream().map(HistoryTab::mark).toList());
  }

  private static Mark mark(Shift shift) {
    Tone tone = shift.ratio() > 1 ? Tone.BAD : Tone.GOOD;
    return new Mark(shift.index() - 0.5, Numbers.change(shift.ratio()), tone);
  }
}
