package knapbench.tools;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.Environment;
import org.apache.commons.statistics.descriptive.Median;

/** How often the gate gives the right answer, from the gates of {@code scripts/calibrate-gate}. */
final class GateAccuracy {
  private GateAccuracy() {}

  static String tables(Path folder) {
    Table table =
        new Table()
            .left("Benchmarks and change")
            .right("Gates", "Passed", "Inconclusive", "Regression", "Median time");
    addGates(table, "five everyday ones, one jar on both sides", gates(folder, "everyday"));
    addGates(table, "one of those, after a harmless edit to it", gates(folder, "edit"));
    addGates(
        table,
        "those and a sixth that does 3% more work, at a threshold of 2%",
        gates(folder, "slower"));
    addGates(
        table, "one whose JVMs are slow in 45% of the starts, up from 15%", gates(folder, "often"));
    addGates(table, "a cache that keeps ten times the objects", gates(folder, "collector"));
    addGates(
        table,
        "ours, after a harmless edit to a class that all searches use",
        gates(folder, "shared"));
    addGates(table, "ours, with a tenth more work in MOEO_WCD's update", gates(folder, "update"));
    Environment where = Objects.requireNonNull(gates(folder, "everyday").get(0).environment());
    return PublishedMarkdown.machine(where)
        + table.markdown()
        + "\n"
        + deviations(gates(folder, "everyday"));
  }

  private static void addGates(Table table, String name, List<Comparison> gates) {
    if (!gates.isEmpty()) {
      double[] seconds =
          gates.stream()
              .mapToDouble(
                  gate ->
                      series(gate)
                          .flatMap(one -> one.pairs().stream())
                          .mapToDouble(Pair::seconds)
                          .sum())
              .toArray();
      List<Verdict> outcomes = gates.stream().map(Comparison::outcome).toList();
      table.row(
          name,
          gates.size(),
          Collections.frequency(outcomes, Verdict.UNCHANGED),
          Collections.frequency(outcomes, Verdict.INCONCLUSIVE),
          Collections.frequency(outcomes, Verdict.REGRESSED),
          Numbers.duration(
              Duration.ofSeconds(Math.round(Median.withDefaults().evaluate(seconds)))));
    }
  }

  /** With one jar on both sides, a pair's whole log ratio is its error. */
  private static String deviations(List<Comparison> gates) {
    Table table =
        new Table().left("Deviation of a pair").right("With the user's flags", "Screening");
    Groups.by(gates.stream().flatMap(GateAccuracy::series).toList(), one -> one.id().method())
        .forEach(
            (name, all) ->
                table.row(
                    name,
                    deviation(all, stage -> stage != Stage.SCREENING),
                    deviation(all, stage -> stage == Stage.SCREENING)));
    return table.markdown();
  }

  private static String deviation(List<Series> all, Predicate<Stage> stages) {
    double square =
        all.stream()
            .flatMap(one -> one.counted().stream())
            .filter(pair -> stages.test(pair.recipe().stage()))
            .mapToDouble(pair -> pair.logRatio() * pair.logRatio())
            .average()
            .orElse(Double.NaN);
    return Numbers.percent(Math.sqrt(square));
  }

  private static Stream<Series> series(Comparison gate) {
    return Objects.requireNonNull(gate.measured()).series().stream();
  }

  private static List<Comparison> gates(Path folder, String name) {
    return PublishedTables.numbered(folder, name).map(Comparison::read).toList();
  }
}
