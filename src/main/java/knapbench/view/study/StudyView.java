package knapbench.view.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.study.Measure;
import knapbench.study.Protocol;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Results;
import knapbench.study.StudySummary.Spread;
import knapbench.view.Titled;

/** The tables of a study's measures, and what a reader must know of them. */
public final class StudyView {
  public static final String START = "The start is the first generation alone, before any search.";

  private static final List<Measure> SHOWN =
      List.of(
          Measure.HYPERVOLUME,
          Measure.HYPERVOLUME_SHARE,
          Measure.TRUE_FRONT_COVERAGE,
          Measure.COMPOSITE_COVERAGE,
          Measure.OPTIMAL_PACKINGS);

  /** A median run may be so much longer or shorter than its time, without a remark. */
  private static final double TIME_TOLERANCE = 0.15;

  private StudyView() {}

  /** What was run, in a sentence. */
  public static String protocol(Protocol protocol) {
    return "Means of %s, population %s, a budget of %s%s."
        .formatted(
            Numbers.count(protocol.runs(), "run"),
            Numbers.count(protocol.population()),
            protocol.budget(),
            protocol.variants().stream()
                .map(variant -> ", " + variant)
                .collect(Collectors.joining()));
  }

  /** What may make the results mislead, a sentence or two each. */
  public static List<String> warnings(StudySummary summary) {
    List<String> warnings = new ArrayList<>(remark(summary).stream().toList());
    Integer rounds = summary.rounds();
    if (rounds != null) {
      warnings.add(
          "The study is unfinished. These are the "
              + Numbers.count(rounds, "round")
              + " that this preset has, so an instance may have fewer runs.");
    }
    // Only the studies of release 1.0.0 lack the start.
    if (summary.protocol().hasSwarms()
        && summary.presets().get(0).instances().get(0).start() == null) {
      warnings.add(
          "Release 1.0.0 made this study. It rounded the steps of mo-pso-mm and mo-ring-pso-scd"
              + " wrongly, so their results here are too low. Run the study again to correct them.");
    }
    return warnings;
  }

  /** The means of the main measures. A table may have no rows. */
  public static List<Titled> means(PresetResults preset) {
    return SHOWN.stream()
        .map(
            measure ->
                new Titled(
                    measure.title(),
                    table(preset, measure, spread -> number(measure, spread.mean()))))
        .toList();
  }

  /** A measure's means with their standard deviations. */
  public static Table spreads(PresetResults preset, Measure measure) {
    return table(
        preset, measure, s -> number(measure, s.mean()) + " ± " + number(measure, s.deviation()));
  }

  /** What the runs really took, where that differs between algorithms, and which found nothing. */
  public static List<Titled> effort(Protocol protocol, PresetResults preset) {
    boolean differs = protocol.millis() != null || !strays(protocol, Stream.of(preset)).isEmpty();
    return List.of(
        new Titled(
            "Evaluations made",
            grid(preset, any -> differs, own -> Numbers.count(own.end().evaluations()))),
        new Titled(
            "Median time taken",
            grid(preset, any -> differs, own -> Numbers.nanos(1e6 * own.end().millis()))),
        new Titled(
            "Runs that found no feasible packing",
            grid(preset, own -> own.emptyRuns() > 0, own -> Numbers.count(own.emptyRuns()))));
  }

  /** A sentence on the algorithms whose runs did not keep to the budget, if any. */
  private static Optional<String> remark(StudySummary summary) {
    List<String> strays = strays(summary.protocol(), summary.presets().stream());
    String how =
        summary.protocol().millis() == null
            ? "Stopped before the budget was spent: "
            : "Median runs are over 15% off their time, so the comparison is not at equal time, for: ";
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
  private static Table table(PresetResults preset, Measure measure, Function<Spread, String> cell) {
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
        : Numbers.fixed(value, value < 1e3 ? 1 : 0);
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
}
