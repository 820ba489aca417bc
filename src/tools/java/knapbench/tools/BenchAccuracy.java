package knapbench.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import knapbench.benchmark.suite.OwnRules;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.ResultFiles;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import org.apache.commons.statistics.descriptive.Median;

/**
 * How well {@code bench} repeats and finds known ratios, from the runs of {@code
 * scripts/calibrate-bench}.
 */
final class BenchAccuracy {
  private static final double CLOSE = 0.05;

  /** By method of {@code Known}, its true speed as a multiple of that of {@code plain}. */
  private static final Map<String, Double> TRUTH =
      Map.of("same", 1.0, "tenthMore", 1 / 1.1, "flushing", 1 / 1.5);

  private BenchAccuracy() {}

  static String tables(Path folder) {
    return PublishedMarkdown.machine(
            Environment.readBeside(folder.resolve("quick-1.json")).orElseThrow())
        + repeats(runs(folder, "quick"))
        + "\n"
        + known(runs(folder, "known").get(0))
        + "\n"
        + coverage(runs(folder, "short"));
  }

  private static String repeats(List<List<Speedup>> runs) {
    Map<List<BenchmarkId>, Double> medians =
        runs.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    BenchAccuracy::key,
                    Collectors.collectingAndThen(
                        Collectors.toList(), same -> median(same, Speedup::ratio))));
    ToDoubleFunction<Speedup> miss =
        one -> Math.abs(one.ratio() / medians.getOrDefault(key(one), Double.NaN) - 1);
    Table table =
        new Table()
            .left("Quick suite")
            .right("Median interval", "Ratios within 5% of their median over the runs", "Farthest");
    for (List<Speedup> run : runs) {
      table.row(
          "run "
              + (runs.indexOf(run) + 1)
              + (runs.indexOf(run) == runs.size() - 1 ? ", beside bursts of load" : ""),
          "±" + Numbers.percent(median(run, one -> (high(one) - low(one)) / 2 / one.ratio())),
          run.stream().filter(one -> miss.applyAsDouble(one) <= CLOSE).count()
              + " of "
              + run.size(),
          Numbers.percent(run.stream().mapToDouble(miss).max().orElseThrow()));
    }
    return table.markdown();
  }

  private static String known(List<Speedup> run) {
    Table table = new Table().left("Known cost").right("True ratio", "Measured", "95% interval");
    for (Speedup one : run) {
      table.row(
          one.subject().method(),
          Numbers.fixed(TRUTH.getOrDefault(one.subject().method(), Double.NaN), 3),
          Numbers.fixed(one.ratio(), 3),
          Numbers.fixed(low(one), 3) + " to " + Numbers.fixed(high(one), 3));
    }
    return table.markdown();
  }

  private static String coverage(List<List<Speedup>> runs) {
    long held = runs.stream().flatMap(List::stream).filter(Speedup::isTie).count();
    return "In %s short runs, the interval of `same` contained the true ratio %s times.\n"
        .formatted(runs.size(), held);
  }

  private static List<List<Speedup>> runs(Path folder, String name) {
    return PublishedTables.numbered(folder, name)
        .map(file -> OwnRules.summary(file, ResultFiles.read(file)).speedups())
        .toList();
  }

  private static List<BenchmarkId> key(Speedup speedup) {
    return List.of(speedup.subject(), speedup.reference());
  }

  private static double low(Speedup speedup) {
    return Objects.requireNonNullElse(speedup.low(), Double.NaN);
  }

  private static double high(Speedup speedup) {
    return Objects.requireNonNullElse(speedup.high(), Double.NaN);
  }

  private static double median(List<Speedup> some, ToDoubleFunction<Speedup> value) {
    return Median.withDefaults().evaluate(some.stream().mapToDouble(value).toArray());
  }
}
