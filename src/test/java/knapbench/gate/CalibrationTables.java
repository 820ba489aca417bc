package knapbench.gate;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.report.Numbers;
import knapbench.report.Table;
import knapbench.results.BenchmarkId;
import knapbench.results.Environment;
import knapbench.results.Estimate;

/** The tables of docs/gate.md, from the pairs that {@link Calibration} recorded. */
final class CalibrationTables {
  private static final int GATES = 2000;

  private final Path folder;
  private final Random random = new Random(1);
  private final Map<Path, Map<BenchmarkId, List<Pair>>> pools = new LinkedHashMap<>();
  private final List<BenchmarkId> suite;
  private final BenchmarkId slowed;

  CalibrationTables(Path folder) {
    this.folder = folder;
    suite = List.copyOf(pool("same", Pairing.PINNED).keySet());
    slowed = pool("slower", Pairing.PINNED).keySet().iterator().next();
  }

  String markdown() {
    Environment where =
        Comparison.read(Calibration.poolFile(folder, "same", Pairing.PINNED)).environment();
    return String.join(
        "\n",
        "%s, %s, %s. Rates are over %s gates resampled from the pool.\n"
            .formatted(
                where.cpu(),
                Numbers.count(where.cores(), "core"),
                where.jdk(),
                Numbers.count(GATES)),
        rates().markdown(),
        errors().markdown(),
        sizes().markdown(),
        live().markdown());
  }

  private Table rates() {
    Table table =
        new Table()
            .left("Rule")
            .right(
                "Identical: alarm",
                "Identical: inconclusive",
                "Slower: caught",
                "Slower: inconclusive",
                "Mean time");
    for (Pairing pairing : Pairing.values()) {
      List<Comparison> same = resample("same", pairing);
      List<Comparison> slower = resample("slower", pairing);
      double seconds =
          Stream.concat(same.stream(), slower.stream())
              .mapToDouble(CalibrationTables::seconds)
              .average()
              .orElseThrow();
      table.row(
          "gate, " + pairing,
          share(same, gate -> gate.outcome() == Verdict.REGRESSED),
          share(same, gate -> gate.outcome() == Verdict.INCONCLUSIVE),
          share(slower, gate -> regressed(gate).anyMatch(change -> change.id().equals(slowed))),
          share(slower, gate -> gate.outcome() == Verdict.INCONCLUSIVE),
          time(seconds));
    }
    for (double threshold : new double[] {0.05, 0.1}) {
      double quiet =
          suite.stream()
              .mapToDouble(id -> 1 - above(threshold, "same", id))
              .reduce(1, (a, b) -> a * b);
      table.row(
          "one run each, " + Math.round(100 * threshold) + "%",
          Numbers.percent(1 - quiet),
          "-",
          Numbers.percent(above(threshold, "slower", slowed)),
          "-",
          time(
              suite.stream()
                  .mapToDouble(id -> pairs("same", Pairing.INTERLEAVED, id).get(0).seconds())
                  .sum()));
    }
    return table;
  }

  /** The usual rule: the share of single runs, one after the other, that differ by so much. */
  private double above(double threshold, String head, BenchmarkId id) {
    return logRatios(head, Pairing.INTERLEAVED, id)
        .map(log -> log > Math.log1p(threshold) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private Table errors() {
    Table table =
        new Table().left("Identical code, rms error of one pair").right("Pinned", "Interleaved");
    for (BenchmarkId id : suite) {
      table.row(id.label(), error(Pairing.PINNED, id), error(Pairing.INTERLEAVED, id));
    }
    return table;
  }

  private String error(Pairing pairing, BenchmarkId id) {
    double rms =
        Math.sqrt(logRatios("same", pairing, id).map(log -> log * log).average().orElseThrow());
    return Numbers.percent(rms)
        + " ("
        + Numbers.count(pairs("same", pairing, id).size(), "pair")
        + ")";
  }

  private Table sizes() {
    Table table =
        new Table()
            .left("A tenth more work, as measured (95% interval)")
            .right("Pinned", "Interleaved");
    for (String head : List.of("slower", "heavier")) {
      BenchmarkId id = pool(head, Pairing.PINNED).keySet().iterator().next();
      table.row(id.label(), size(head, Pairing.PINNED, id), size(head, Pairing.INTERLEAVED, id));
    }
    return table;
  }

  private String size(String head, Pairing pairing, BenchmarkId id) {
    Estimate log = Estimate.of(logRatios(head, pairing, id).toArray(), 0.95);
    return "%s (%s to %s)"
        .formatted(
            Numbers.change(Math.exp(log.mean())),
            Numbers.change(Math.exp(log.low())),
            Numbers.change(Math.exp(log.high())));
  }

  private Table live() {
    Table table = new Table().left("Live gate", "Outcome", "Regressed").right("Time");
    File[] files = folder.toFile().listFiles((parent, name) -> name.startsWith("live-"));
    for (File file : Arrays.stream(files).sorted().toList()) {
      Comparison gate = Comparison.read(file.toPath());
      List<String> alarms =
          regressed(gate)
              .map(change -> change.id().shortName() + " " + Numbers.change(change.ratio()))
              .toList();
      table.row(
          file.getName().replaceAll("^live-|\\.json$", ""),
          gate.outcome(),
          alarms.isEmpty() ? "-" : String.join(", ", alarms),
          time(seconds(gate)));
    }
    return table;
  }

  /**
   * Whole gates at the default settings, on pairs drawn with replacement. Where the gate asks for a
   * longer warm-up it pays for one, but gets an ordinary pair.
   */
  private List<Comparison> resample(String headOfSlowed, Pairing pairing) {
    Simulation simulation =
        new Simulation(
            (id, recipe) -> {
              List<Pair> pairs =
                  pairs(id.equals(slowed) ? headOfSlowed : "same", recipe.pairing(), id);
              Pair drawn = pairs.get(random.nextInt(pairs.size()));
              double seconds = drawn.seconds() - drawn.recipe().seconds() + recipe.seconds();
              return new Pair(recipe, seconds, drawn.base(), drawn.head(), null);
            });
    Plan plan =
        new Plan(Plan.DEFAULT.threshold(), Plan.DEFAULT.budget(), Plan.DEFAULT.warmup(), pairing);
    return Stream.generate(() -> simulation.run(suite, plan)).limit(GATES).toList();
  }

  private DoubleStream logRatios(String head, Pairing pairing, BenchmarkId id) {
    return pairs(head, pairing, id).stream().mapToDouble(Pair::logRatio);
  }

  private List<Pair> pairs(String head, Pairing pairing, BenchmarkId id) {
    return pool(head, pairing).get(id);
  }

  private Map<BenchmarkId, List<Pair>> pool(String head, Pairing pairing) {
    return pools.computeIfAbsent(
        Calibration.poolFile(folder, head, pairing),
        file -> {
          Map<BenchmarkId, List<Pair>> pool = new LinkedHashMap<>();
          for (Series series : Comparison.read(file).measured().series()) {
            List<Pair> pairs =
                series.pairs().stream().filter(p -> p.recipe().pairing() == pairing).toList();
            if (pairs.isEmpty()) {
              throw new BadInputException(
                  file + ": no " + pairing + " pair of " + series.id().label());
            }
            pool.put(series.id(), pairs);
          }
          return pool;
        });
  }

  private static Stream<Change> regressed(Comparison gate) {
    return gate.results().stream().filter(change -> change.verdict() == Verdict.REGRESSED);
  }

  private static double seconds(Comparison gate) {
    return gate.measured().series().stream()
        .flatMap(s -> s.pairs().stream())
        .mapToDouble(Pair::seconds)
        .sum();
  }

  private static String share(List<Comparison> gates, Predicate<Comparison> test) {
    return Numbers.percent((double) gates.stream().filter(test).count() / gates.size());
  }

  private static String time(double seconds) {
    return Numbers.duration(Duration.ofSeconds(Math.round(seconds)));
  }
}
