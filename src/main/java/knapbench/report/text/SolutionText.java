package knapbench.report.text;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.algorithm.Settings;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.io.LabelledInstance;
import knapbench.problem.Instance;
import knapbench.solve.Bound;
import knapbench.solve.Solution;

/** A solution for a terminal: a sample of the front, the best packing by name, and its gap. */
public final class SolutionText {
  private static final int SHOWN_POINTS = 12;
  private static final int NAMED_LEFT_OUT = 20;
  private static final int WIDTH = 100;

  private final Solution solution;
  private final LabelledInstance input;
  private final Instance instance;
  private final PrintWriter out;

  private SolutionText(Solution solution, PrintWriter out) {
    this.solution = solution;
    this.out = out;
    input = solution.input();
    instance = input.instance();
  }

  /** Writes the summary, then up to so many packings of each point as genes. */
  public static void write(Solution solution, long packings, PrintWriter out) {
    SolutionText text = new SolutionText(solution, out);
    text.heading();
    solution.best().ifPresent(text::results);
    solution.notes().forEach(note -> text.line("Note: " + note));
    if (packings > 0) {
      text.genes(packings);
    }
  }

  private void heading() {
    line(
        "%s (%s): %s, %s, total capacity %s"
            .formatted(
                instance.name(),
                input.origin(),
                Numbers.count(instance.items(), "item"),
                Numbers.count(instance.knapsacks(), "knapsack") + capacities(),
                weight(instance.totalCapacity())));
    line(method());
    line("");
  }

  /** Two are named, since "1,500" may have been meant as one number. */
  private String capacities() {
    long[] each = instance.capacities();
    return each.length == 2 ? " (" + weight(each[0]) + " and " + weight(each[1]) + ")" : "";
  }

  private String method() {
    Solution.Run run = solution.run().orElse(null);
    if (run == null || (run.evaluations() == 0 && run.algorithm().isOurs())) {
      return "exact solver";
    }
    String search = run.algorithm() + describe(run);
    return solution.algorithm().equals(Solution.AUTO)
        ? "the best of exact points, repacking and " + search
        : search;
  }

  private static String describe(Solution.Run run) {
    Settings settings = run.settings();
    String variants =
        settings.variants().stream().map(each -> ", " + each).collect(Collectors.joining());
    return "%s, seed %s, population %s: %s on the %s path"
        .formatted(
            run.algorithm().isOurs() ? ", " + settings.preset() + " preset" + variants : "",
            run.seed(),
            Numbers.count(settings.population()),
            Numbers.count(run.evaluations(), "evaluation"),
            settings.path());
  }

  private void results(Solution.Point best) {
    front();
    line("");
    line(
        "Best packing%s: weight %s, value %s%s"
            .formatted(
                within(),
                weight(best.weight()),
                value(best.value()),
                best.count() > 1 ? " (one of " + Numbers.count(best.count()) + ")" : ""));
    best.packings().forEach(1, this::packing);
    line("");
    gap(best);
  }

  private void front() {
    List<Solution.Point> front = solution.front();
    int shown = Math.min(SHOWN_POINTS, front.size());
    line(
        "Front%s: %s, %s%s"
            .formatted(
                within(),
                Numbers.count(front.size(), "point"),
                Numbers.count(solution.packings(), "packing"),
                shown < front.size() ? " (" + shown + " shown; --format csv lists all)" : ""));
    Table table = new Table().right("Weight", "Value", "Packings").left("Proven optimal");
    for (int row = 0; row < shown; row++) {
      Solution.Point point = front.get(row * (front.size() - 1) / Math.max(1, shown - 1));
      table.row(
          weight(point.weight()),
          value(point.value()),
          Numbers.count(point.count()),
          solution.isProvenOptimal(point) ? "yes" : "no");
    }
    out.print(table.text().indent(2));
  }

  private void packing(int[] genes) {
    long[] capacities = instance.capacities();
    for (int knapsack = 1; knapsack <= capacities.length; knapsack++) {
      int[] items = itemsWith(genes, knapsack);
      String load = weight(Arrays.stream(items).mapToLong(instance::weight).sum());
      names(
          "knapsack %s (%s of %s):".formatted(knapsack, load, weight(capacities[knapsack - 1])),
          items);
    }
    int[] leftOut = itemsWith(genes, 0);
    if (leftOut.length > NAMED_LEFT_OUT) {
      line("  left out: " + Numbers.count(leftOut.length, "item"));
    } else {
      names("left out:", leftOut);
    }
  }

  private void names(String label, int[] items) {
    StringBuilder text = new StringBuilder("  " + label + (items.length == 0 ? " nothing" : ""));
    List<String> names = withCopiesCounted(items);
    for (int i = 0; i < names.size(); i++) {
      String name = " " + names.get(i) + (i + 1 < names.size() ? "," : "");
      if (i > 0 && text.length() + name.length() > WIDTH) {
        line(text.toString());
        text = new StringBuilder("   ");
      }
      text.append(name);
    }
    line(text.toString());
  }

  private List<String> withCopiesCounted(int[] items) {
    record Kind(String name, long weight, long value) {}
    Map<Kind, Long> copies =
        Arrays.stream(items)
            .mapToObj(
                item ->
                    new Kind(input.names().get(item), instance.weight(item), instance.value(item)))
            .collect(
                Collectors.groupingBy(kind -> kind, LinkedHashMap::new, Collectors.counting()));
    return copies.entrySet().stream()
        .map(kind -> kind.getKey().name() + (kind.getValue() == 1 ? "" : " × " + kind.getValue()))
        .toList();
  }

  private void gap(Solution.Point best) {
    Bound bound = solution.bound();
    if (best.value() == bound.value()) {
      line("Gap: none, this value is optimal.");
    } else {
      line(
          "Gap: %s%s%% below the %s, %s."
              .formatted(
                  bound.isOptimum() ? "" : "at most ",
                  Numbers.significant(100 * solution.gap(), 2),
                  bound.isOptimum() ? "optimum" : bound.kind() + " bound",
                  value(bound.value())));
    }
    if (bound.kind() != Bound.Kind.FRACTIONAL) {
      line(
          "Found %s of the %s front's %s."
              .formatted(
                  Numbers.count(bound.found()),
                  bound.kind(),
                  Numbers.count(bound.points().size(), "point")));
    }
  }

  private void genes(long packings) {
    line("");
    line("Packings: weight, value, then each item's knapsack (0 if left out)");
    for (Solution.Point point : solution.front()) {
      String start = "  " + weight(point.weight()) + "  " + value(point.value()) + "  ";
      point
          .packings()
          .forEach(packings, genes -> out.print(start + PackingText.joined(genes, ' ') + "\n"));
    }
  }

  private static int[] itemsWith(int[] genes, int gene) {
    return IntStream.range(0, genes.length).filter(item -> genes[item] == gene).toArray();
  }

  private String within() {
    return solution.maxWeight().isPresent()
        ? " within weight " + weight(solution.maxWeight().getAsLong())
        : "";
  }

  private String weight(long scaled) {
    return input.weightScale().plain(scaled);
  }

  private String value(long scaled) {
    return input.valueScale().plain(scaled);
  }

  private void line(String text) {
    out.print(Escape.terminal(text) + "\n");
  }
}
