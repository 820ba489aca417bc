package knapbench.report.html;

import static knapbench.format.Numbers.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.io.LabelledInstance;
import knapbench.io.Scale;
import knapbench.solve.Bound;
import knapbench.solve.SavedSolution;
import knapbench.solve.SavedSolution.Items;
import knapbench.solve.SavedSolution.Limit;
import knapbench.solve.SavedSolution.Point;
import knapbench.solve.Solution;
import knapbench.view.Chart;
import knapbench.view.Chart.Axis;
import knapbench.view.Chart.Plot;
import knapbench.view.Chart.Series;
import knapbench.view.Chart.Style;
import knapbench.view.Chart.Unit;
import knapbench.view.Tile;
import knapbench.view.Tone;

/** A solved instance: its best packing first, and a front whose points show their packings. */
public final class SolveTab {
  private static final int MAX_POINTS = 400;
  private static final int MAX_PACKINGS = 5;

  /** The genes of all packings on the page, which bounds its size at a few megabytes. */
  private static final int MAX_GENES = 400_000;

  private static final Axis WEIGHT = new Axis("weight", Unit.NUMBER, Chart.Scale.FROM_ZERO);

  private final SavedSolution solution;
  private final Items items;
  private final List<Point> shown;

  /** What {@code report.js} shows beside the front. */
  record Explorer(List<String> itemNames, List<Stop> stops, int first) {}

  record Stop(double x, double y, String title, String note, List<List<Knapsack>> packings) {}

  record Knapsack(String name, String load, double share, List<Integer> items) {}

  private SolveTab(SavedSolution solution) {
    this.solution = solution;
    items = solution.instance();
    shown = shown(solution.front(), items.names().size());
  }

  /** Lays out a stored solution. */
  public static ReportTab of(SavedSolution solution) {
    return new SolveTab(solution).layOut();
  }

  /** Lays out a fresh solution, of which it unpacks only the packings that the page will hold. */
  public static ReportTab of(Solution solution) {
    LabelledInstance input = solution.input();
    Scale weights = input.weightScale();
    Scale values = input.valueScale();
    int genes = input.instance().items();
    Set<Solution.Point> shown = new HashSet<>(shown(solution.front(), genes));
    List<Point> front = new ArrayList<>();
    for (Solution.Point point : solution.front()) {
      List<List<Integer>> packings = new ArrayList<>();
      if (shown.contains(point)) {
        point
            .packings()
            .forEach(
                packingsEach(shown.size(), genes),
                p -> packings.add(Arrays.stream(p).boxed().toList()));
      }
      front.add(
          new Point(
              weights.toUser(point.weight()),
              values.toUser(point.value()),
              point.count(),
              packings));
    }
    Bound bound = solution.bound();
    List<Point> limit =
        bound.points().stream()
            .map(p -> new Point(weights.toUser(p.weight()), values.toUser(p.value()), 0, List.of()))
            .toList();
    return of(
        new SavedSolution(
            new Items(
                input.instance().name(),
                Arrays.stream(input.instance().capacities()).mapToObj(weights::toUser).toList(),
                input.names(),
                Arrays.stream(input.instance().weights()).mapToObj(weights::toUser).toList()),
            solution.maxWeight().isPresent()
                ? weights.toUser(solution.maxWeight().getAsLong())
                : null,
            solution.algorithm(),
            solution.run().map(Solution.Run::evaluations).orElse(0L),
            solution.notes(),
            new Limit(bound.kind(), values.toUser(bound.value()), solution.gap(), limit),
            front));
  }

  private static <T> List<T> shown(List<T> front, int genes) {
    return Groups.spread(front, Math.max(2, Math.min(MAX_POINTS, MAX_GENES / Math.max(1, genes))));
  }

  private static int packingsEach(int points, int genes) {
    return Math.max(1, Math.min(MAX_PACKINGS, MAX_GENES / points / Math.max(1, genes)));
  }

  private ReportTab layOut() {
    Html body = new Html();
    String headline = "No feasible packing was found";
    if (!shown.isEmpty()) {
      Point best = shown.get(shown.size() - 1);
      headline =
          "The best packing is worth "
              + exact(best.value())
              + " and weighs "
              + exact(best.weight());
      body.tiles(tiles());
    }
    solution.notes().forEach(body::warning);
    if (!shown.isEmpty()) {
      addFront(body);
    }
    return new ReportTab(items.name(), headline, context(), body);
  }

  private String context() {
    List<String> words = new ArrayList<>(List.of(items.name()));
    words.add(Numbers.count(items.names().size(), "item"));
    words.add(Numbers.count(items.capacities().size(), "knapsack"));
    if (solution.maxWeight() != null) {
      words.add("total weight at most " + exact(solution.maxWeight()));
    }
    long evaluations = solution.evaluations();
    words.add(
        solution.algorithm()
            + (evaluations == 0 ? "" : ", " + Numbers.count(evaluations, "evaluation")));
    return String.join(" · ", words);
  }

  private List<Tile> tiles() {
    Limit bound = solution.bound();
    String limit = bound.kind() == Bound.Kind.EXACT ? "optimum" : bound.kind() + " bound";
    double packings = solution.front().stream().mapToDouble(point -> (double) point.count()).sum();
    return List.of(
        bound.gap() == 0
            ? new Tile("Optimal", "no packing is worth more", Tone.GOOD)
            : new Tile(
                Numbers.significant(100 * bound.gap(), 2) + "%",
                "below the " + limit + ", " + exact(bound.value())),
        new Tile(Numbers.count(solution.front().size()), "points on the front"),
        new Tile(
            packings < 1e12 ? Numbers.fixed(packings, 0) : Numbers.significant(packings),
            "distinct packings"));
  }

  private void addFront(Html body) {
    String sample =
        shown.size() < solution.front().size()
            ? " An even sample of " + shown.size() + " is drawn."
            : "";
    body.section(
        "The front",
        "Each point is the most value found for its weight. Choose one to see its packings."
            + sample);
    String name = solution.algorithm();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            name,
            Style.POINTS,
            shown.stream().map(p -> point(p, p.value().doubleValue())).toList()));
    Limit bound = solution.bound();
    if (!bound.points().isEmpty()) {
      series.add(
          new Series(
              bound.kind() == Bound.Kind.EXACT
                  ? "exact front"
                  : "bound, with the capacities pooled",
              Style.GUIDE_STEPS,
              Groups.spread(bound.points(), 2 * MAX_POINTS).stream()
                  .map(p -> point(p, p.value().doubleValue()))
                  .toList()));
    }
    Axis value = new Axis("value", Unit.NUMBER, Chart.Scale.FROM_ZERO);
    body.explorer(
        new Plot("Value against weight", WEIGHT, value, series),
        new Explorer(items.names(), shown.stream().map(this::stop).toList(), shown.size() - 1));
    if (shown.stream().anyMatch(point -> point.count() > 1)) {
      Series counts =
          new Series(
              name, Style.POINTS, shown.stream().map(p -> point(p, (double) p.count())).toList());
      Axis packings = new Axis("distinct packings", Unit.NUMBER, Chart.Scale.LOG);
      body.charts(
          List.of(new Plot("Packings found at each point", WEIGHT, packings, List.of(counts))));
    }
    Table table = new Table().right("Weight", "Value", "Packings");
    shown.forEach(p -> table.row(exact(p.weight()), exact(p.value()), Numbers.count(p.count())));
    body.folded("The points as a table", new Html().table(table));
  }

  private static Chart.Point point(Point point, double y) {
    String count = point.count() == 0 ? "" : "\n" + Numbers.count(point.count(), "packing");
    return new Chart.Point(point.weight().doubleValue(), y, title(point) + count);
  }

  private Stop stop(Point point) {
    List<List<Knapsack>> packings =
        point.packings().stream()
            .limit(packingsEach(shown.size(), items.names().size()))
            .map(this::knapsacks)
            .toList();
    String listed = packings.size() < point.count() ? ", " + packings.size() + " shown here" : "";
    return new Stop(
        point.weight().doubleValue(),
        point.value().doubleValue(),
        title(point),
        Numbers.count(point.count(), "packing") + listed,
        packings);
  }

  private List<Knapsack> knapsacks(List<Integer> genes) {
    Map<Integer, List<Integer>> contents =
        Groups.by(IntStream.range(0, genes.size()).boxed().toList(), genes::get);
    List<Knapsack> knapsacks = new ArrayList<>();
    for (BigDecimal capacity : items.capacities()) {
      int number = knapsacks.size() + 1;
      List<Integer> packed = contents.getOrDefault(number, List.of());
      BigDecimal load = items.weight(packed);
      double share = capacity.signum() == 0 ? 0 : load.doubleValue() / capacity.doubleValue();
      knapsacks.add(
          new Knapsack(
              "Knapsack " + number, exact(load) + " of " + exact(capacity), share, packed));
    }
    return knapsacks;
  }

  private static String title(Point point) {
    return "Weight " + exact(point.weight()) + ", value " + exact(point.value());
  }
}
