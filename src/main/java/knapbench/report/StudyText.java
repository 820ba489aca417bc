package knapbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import knapbench.algorithm.Algorithm;
import knapbench.study.Measure;
import knapbench.study.Protocol;
import knapbench.study.Summary;
import knapbench.study.Summary.AlgorithmResults;
import knapbench.study.Summary.Friedman;
import knapbench.study.Summary.InstanceResults;
import knapbench.study.Summary.PresetResults;
import knapbench.study.Summary.Spread;
import knapbench.study.Summary.Wilcoxon;

/** A study for the terminal: the main measures and the rank tests. Its files hold the rest. */
public final class StudyText {
  private static final List<Measure> SHOWN =
      List.of(
          Measure.HYPERVOLUME,
          Measure.HYPERVOLUME_SHARE,
          Measure.COMPOSITE_COVERAGE,
          Measure.OPTIMAL_PACKINGS);

  private StudyText() {}

  /** The whole text. */
  public static String of(Summary summary) {
    Protocol protocol = summary.protocol();
    StringBuilder text = new StringBuilder();
    text.append("Means of ")
        .append(Numbers.count(protocol.runs(), "run"))
        .append(", population ")
        .append(Numbers.count(protocol.population()))
        .append(", a budget of ")
        .append(Numbers.count(protocol.evaluations(), "evaluation"));
    protocol.variants().forEach(variant -> text.append(", ").append(variant));
    text.append(".\n");
    for (PresetResults preset : summary.presets()) {
      for (Measure measure : SHOWN) {
        section(text, preset, measure.title(), means(protocol, preset, measure));
      }
      section(text, preset, "Runs that found no feasible packing", emptyRuns(protocol, preset));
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

  /** A measure's means, an instance a row. Instances that lack the measure are left out. */
  public static Table means(Protocol protocol, PresetResults preset, Measure measure) {
    return grid(
        protocol,
        preset.instances().stream()
            .filter(i -> i.algorithms().stream().anyMatch(a -> a.measures().containsKey(measure)))
            .toList(),
        results -> {
          Spread spread = results.measures().get(measure);
          return number(measure, spread == null ? Double.NaN : spread.mean());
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

  private static Table emptyRuns(Protocol protocol, PresetResults preset) {
    return grid(
        protocol,
        preset.instances().stream()
            .filter(i -> i.algorithms().stream().anyMatch(a -> a.emptyRuns() > 0))
            .toList(),
        results -> Numbers.count(results.emptyRuns()));
  }

  private static Table grid(
      Protocol protocol, List<InstanceResults> instances, Function<AlgorithmResults, String> cell) {
    Table table = new Table().left("Instance");
    protocol.algorithms().forEach(algorithm -> table.right(algorithm.toString()));
    for (InstanceResults instance : instances) {
      List<String> row = new ArrayList<>(List.of(instance.instance()));
      instance.algorithms().stream().map(cell).forEach(row::add);
      table.row(row);
    }
    return table;
  }

  private static Table ranks(Friedman friedman, List<Wilcoxon> tests) {
    Table table = new Table().left("Algorithm").right("Mean rank", "R+", "R-", "p", "Holm's p");
    Algorithm first = tests.get(0).algorithm();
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

  private static String rank(Friedman friedman, Algorithm algorithm) {
    return Numbers.fixed(friedman.meanRanks().getOrDefault(algorithm, Double.NaN), 2);
  }

  private static void section(StringBuilder text, PresetResults preset, String title, Table table) {
    if (!table.isEmpty()) {
      text.append("\n[").append(preset.preset()).append("] ").append(title).append('\n');
      text.append(table.text());
    }
  }
}
