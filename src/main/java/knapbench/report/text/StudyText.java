package knapbench.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.study.Measure;
import knapbench.study.Protocol;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Results;
import knapbench.study.StudySummary.Spread;
import knapbench.study.StudySummary.Wilcoxon;

/** A study for the terminal: the main measures and the rank tests. Its files hold the rest. */
public final class StudyText {
  private static final List<Measure> SHOWN =
      List.of(
          Measure.HYPERVOLUME,
          Measure.HYPERVOLUME_SHARE,
          Measure.TRUE_FRONT_COVERAGE,
          Measure.COMPOSITE_COVERAGE,
          Measure.OPTIMAL_PACKINGS);

  /** A median run may be so much longer or shorter than its time, without a remark. */
  private static final double TIME_TOLERANCE = 0.25;

  private StudyText() {}

  /** The whole text. */
  public static String of(StudySummary summary) {
    Protocol protocol = summary.protocol();
    StringBuilder text = new StringBuilder();
    text.append("Means of ")
        .append(Numbers.count(protocol.runs(), "run"))
        .append(", population ")
        .append(Numbers.count(protocol.population()))
        .append(", a budget of ")
        .append(protocol.budget());
    protocol.variants().forEach(variant -> text.append(", ").append(variant));
    text.append(".\nThe start is the first generation alone, before any search.\n");
    remark(summary).ifPresent(remark -> text.append(remark).append('\n'));
    for (PresetResults preset : summary.presets()) {
      for (Measure measure : SHOWN) {
        section(
            text,
            preset,
            measure.title(),
            table(preset, measure, spread -> number(measure, spread.mean())));
      }
      effort(protocol, preset).forEach((title, table) -> section(text, preset, title, table));
      section(text, preset, "Runs that found no feasible packing", emptyRuns(preset));
      Friedman friedman = preset.friedman();
      if (friedman != null) {
        String title = "Friedman ranks by hypervolume (p = %s), and Wilcoxon tests of %s";
        section(
            text,
            preset,
            title.formatted(
                Numbers.significant(friedman.p(), 2), preset.wilcoxon().get(0).algorithm()),
            ranks(friedman, preset.wilcoxon()));
      }
    }
    return text.toString();
  }

  /** By title, the tables of what the runs really took, where that differs between algorithms. */
  public static Map<String, Table> effort(Protocol protocol, PresetResults preset) {
    Map<String, Table> tables = new LinkedHashMap<>();
    if (protocol.millis() != null || !strays(protocol, Stream.of(preset)).isEmpty()) {
      tables.put(
          "Evaluations made",
          grid(preset, any -> true, own -> Numbers.count(own.end().evaluations())));
      tables.put(
          "Median time taken",
          grid(preset, any -> true, own -> Numbers.nanos(1e6 * own.end().millis())));
    }
    return tables;
  }

  /** A sentence on the algorithms whose runs did not keep to the budget, if any. */
  public static Optional<String> remark(StudySummary summary) {
    List<String> strays = strays(summary.protocol(), summary.presets().stream());
    String how =
        summary.protocol().millis() == null
            ? "Stopped before the budget was spent: "
            : "Median runs are over a quarter off their time, so the comparison is not at equal time, for: ";
    return strays.isEmpty() ? Optional.empty() : Optional.of(how + String.join(", ", strays) + ".");
  }

  private static List<String> strays(Protocol protocol, Stream<PresetResults> presets) {
    Long millis = protocol.millis();
    return presets
        .flatMap(preset -> preset.instances().stream())
        .flatMap(instance -> instance.algorithms().stream())
        .filter(
            own ->
                millis == null
                    ? own.end().evaluations()
                        < protocol.evaluations() - protocol.evaluations() % protocol.population()
                    : Math.abs(own.end().millis() / millis - 1) > TIME_TOLERANCE)
        .map(Results::label)
        .distinct()
        .toList();
  }

  /** A measure's table, an instance a row. Instances that lack the measure are left out. */
  public static Table table(PresetResults preset, Measure measure, Function<Spread, String> cell) {
    return grid(
        preset,
        results -> results.measures().containsKey(measure),
        results -> {
          Spread spread = results.measures().get(measure);
          return spread == null ? "-" : cell.apply(spread);
        });
  }

  /** A value of a measure, with as many digits as suit it. */
  public static String number(Measure measure, double value) {
    if (measure.isShare()) {
      return Double.isNaN(value) ? Numbers.percent(value) : Numbers.fixed(100 * value, 2) + "%";
    }
    return measure == Measure.IGD_PLUS || measure == Measure.IGDX || value >= 1e12
        ? Numbers.significant(value, value >= 1e12 ? 6 : 3)
        : Numbers.fixed(value, value < 1e5 ? 1 : 0);
  }

  private static Table emptyRuns(PresetResults preset) {
    return grid(
        preset, results -> results.emptyRuns() > 0, results -> Numbers.count(results.emptyRuns()));
  }

  private static Table grid(
      PresetResults preset, Predicate<Results> worthARow, Function<Results, String> cell) {
    Table table = new Table().left("Instance");
    preset.instances().get(0).all().forEach(results -> table.right(results.label()));
    for (InstanceResults instance : preset.instances()) {
      if (instance.all().stream().anyMatch(worthARow)) {
        List<String> row = new ArrayList<>(List.of(instance.instance()));
        instance.all().stream().map(cell).forEach(row::add);
        table.row(row);
      }
    }
    return table;
  }

  private static Table ranks(Friedman friedman, List<Wilcoxon> tests) {
    Table table = new Table().left("Algorithm").right("Mean rank", "R+", "R-", "p", "Holm's p");
    String first = tests.get(0).algorithm();
    table.row(first, rank(friedman, first), "", "", "", "");
    for (Wilcoxon test : tests) {
      table.row(
          test.against(),
          rank(friedman, test.against()),
          Numbers.fixed(test.plus(), 1),
          Numbers.fixed(test.minus(), 1),
          Numbers.significant(test.p(), 2),
          Numbers.significant(test.holm(), 2));
    }
    return table;
  }

  private static String rank(Friedman friedman, String algorithm) {
    return Numbers.fixed(friedman.meanRanks().getOrDefault(algorithm, Double.NaN), 2);
  }

  private static void section(StringBuilder text, PresetResults preset, String title, Table table) {
    if (!table.isEmpty()) {
      text.append("\n[").append(preset.preset()).append("] ").append(title).append('\n');
      text.append(table.text());
    }
  }
}
