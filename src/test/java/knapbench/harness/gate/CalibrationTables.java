package knapbench.harness.gate;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.report.Numbers;
import knapbench.report.Table;

/** The tables of docs/gate-method.md, from the gates that {@link Calibration} ran. */
final class CalibrationTables {
  private static final int GATES = 2000;

  private final Random random = new Random(1);
  private final Map<String, Comparison> gates = new TreeMap<>();

  CalibrationTables(Path folder) {
    for (File file : folder.toFile().listFiles((parent, name) -> name.endsWith(".json"))) {
      gates.put(file.getName().replace(".json", ""), Comparison.read(file.toPath()));
    }
  }

  String markdown() {
    Environment where = gates.get("everyday-1").environment();
    return String.join(
        "\n",
        "%s, %s, %s.\n".formatted(where.cpu(), Numbers.count(where.cores(), "core"), where.jdk()),
        rates().markdown(),
        errors().markdown());
  }

  private Table rates() {
    Table table =
        new Table()
            .left("Benchmarks and change", "Gates")
            .right("Regression", "Inconclusive", "Passed", "Mean time");
    addRates(table, "five everyday ones, one jar on both sides", "live", named("everyday"));
    addRates(table, "the same", "resampled", resample(pool("everyday")));
    addRates(
        table,
        "those and a sixth that does 3% more work, at a threshold of 2%",
        "live",
        named("slower"));
    addRates(
        table,
        "ours, after a harmless edit to a class that all searches use",
        "live",
        named("shared"));
    return table;
  }

  private static void addRates(Table table, String head, String kind, List<Comparison> some) {
    if (!some.isEmpty()) {
      double seconds =
          some.stream().mapToDouble(CalibrationTables::seconds).average().orElseThrow();
      table.row(
          head,
          Numbers.count(some.size()) + " " + kind,
          count(some, gate -> gate.outcome() == Verdict.REGRESSED),
          count(some, gate -> gate.outcome() == Verdict.INCONCLUSIVE),
          count(some, gate -> gate.outcome() == Verdict.UNCHANGED),
          Numbers.duration(Duration.ofSeconds(Math.round(seconds))));
    }
  }

  private Table errors() {
    Table table =
        new Table().left("Equal work").right("Pairs", "Median error of a pair", "Over 10% off");
    pool("everyday").forEach((id, pairs) -> addErrors(table, id.method(), pairs));
    addErrors(table, "ours", pool("shared").values().stream().flatMap(List::stream).toList());
    return table;
  }

  private static void addErrors(Table table, String name, List<Pair> pairs) {
    List<Double> errors = pairs.stream().map(pair -> Math.abs(pair.logRatio())).sorted().toList();
    if (!errors.isEmpty()) {
      table.row(
          name,
          errors.size(),
          Numbers.percent(errors.get(errors.size() / 2)),
          errors.stream().filter(error -> error > Math.log(1.1)).count());
    }
  }

  /**
   * Whole gates on pairs drawn with replacement. A longer warm-up is paid for, but changes nothing.
   */
  private List<Comparison> resample(Map<BenchmarkId, List<Pair>> pool) {
    Simulation simulation =
        new Simulation(
            (id, recipe) -> {
              Pair drawn = pool.get(id).get(random.nextInt(pool.get(id).size()));
              double seconds = drawn.seconds() - drawn.recipe().seconds() + recipe.seconds();
              return new Pair(recipe, seconds, drawn.base(), drawn.head(), null, false, false);
            });
    List<BenchmarkId> suite = List.copyOf(pool.keySet());
    return Stream.generate(() -> simulation.run(suite, Calibration.MEASURE_ALL))
        .limit(GATES)
        .toList();
  }

  private Map<BenchmarkId, List<Pair>> pool(String prefix) {
    Map<BenchmarkId, List<Pair>> pool = new LinkedHashMap<>();
    for (Comparison gate : named(prefix)) {
      for (Series series : gate.measured().series()) {
        pool.computeIfAbsent(series.id(), id -> new ArrayList<>()).addAll(series.counted());
      }
    }
    return pool;
  }

  private List<Comparison> named(String prefix) {
    return gates.keySet().stream().filter(name -> name.startsWith(prefix)).map(gates::get).toList();
  }

  private static double seconds(Comparison gate) {
    return gate.measured().series().stream()
        .flatMap(s -> s.pairs().stream())
        .mapToDouble(Pair::seconds)
        .sum();
  }

  private static String count(List<Comparison> some, Predicate<Comparison> test) {
    return Numbers.count(some.stream().filter(test).count());
  }
}
