package knapbench.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.report.ComparisonText;
import knapbench.results.BenchmarkId;
import knapbench.results.Environment;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;

/** The measuring stages of scripts/calibrate-gate, which makes the jars and explains the whole. */
final class Calibration {
  static final Selection RANKING = select("RankingBenchmark.rank", "shape", "random");
  static final Selection MEMORY_HEAVY =
      select("EvaluationBenchmark", "instance", "uncorrelated-100000x5");
  static final Selection REPAIR = select("RepairBenchmark", "instance", "uncorrelated-100x5");
  static final List<Selection> SUITE =
      List.of(
          RANKING,
          MEMORY_HEAVY,
          REPAIR,
          select("EvaluationBenchmark", "instance", "uncorrelated-100x5"),
          select("TrimBenchmark", "crowding", "objective"),
          select("DistanceBenchmark", "metric", "manhattan"));

  private final Workspace workspace;
  private final Path jars;
  private final Path out;
  private final Environment environment =
      Environment.capture(Path.of("."), List.of(), "vector", Map.of());

  /** The pairs of one head jar under one pairing, kept in one file. */
  private final class Pool {
    final String head;
    final Pairing pairing;
    final Path file;
    final LivePairs source;
    final List<Series> series;

    Pool(String head, Pairing pairing, List<Selection> selections) {
      this.head = head;
      this.pairing = pairing;
      file = poolFile(out, head, pairing);
      AtomicFiles.requireAbsent(file);
      source = new LivePairs(workspace, against(head), Duration.ofMinutes(2));
      series =
          new ArrayList<>(
              Listing.of(against(head).head()).select(selections).stream()
                  .map(Series::of)
                  .toList());
    }

    /** One more pair of each benchmark: its first in any case, later ones while there is time. */
    void grow(long deadline) throws Crash {
      Recipe recipe = Recipe.first(pairing, Plan.DEFAULT.warmup().toMillis() / 1000.0);
      for (int i = 0; i < series.size(); i++) {
        if (!series.get(i).pairs().isEmpty() && System.nanoTime() - deadline > 0) {
          return;
        }
        BenchmarkId id = series.get(i).id();
        series.set(i, series.get(i).plus(source.measure(id, recipe)));
        Measured measured = new Measured(series.size(), 1, 1, series);
        double threshold = Plan.DEFAULT.threshold();
        AtomicFiles.replace(
            file,
            Json.write(
                new Comparison(
                    "base", head, threshold, measured.verdicts(threshold), environment, measured)));
      }
    }
  }

  private Calibration(Workspace workspace, Path jars, Path out) {
    this.workspace = workspace;
    this.jars = jars;
    this.out = out;
  }

  /** Arguments: stage, folder of jars, folder of results, pool seconds, gate seconds, gates. */
  public static void main(String[] args) throws Crash {
    Duration budget = Duration.ofSeconds(Long.parseLong(args[4]));
    try (Workspace workspace = new Workspace()) {
      Calibration calibration = new Calibration(workspace, Path.of(args[1]), Path.of(args[2]));
      switch (args[0]) {
        case "pool" -> calibration.pool(Duration.ofSeconds(Long.parseLong(args[3])));
        case "cold" -> calibration.gate("cold", "cold", List.of(REPAIR), budget);
        case "live" -> {
          for (int run = 1; run <= Integer.parseInt(args[5]); run++) {
            calibration.gate("same-" + run, "same", SUITE, budget);
            calibration.gate("slower-" + run, "slower", SUITE, budget);
          }
        }
        default -> System.out.print(new CalibrationTables(Path.of(args[2])).markdown());
      }
    } catch (BadInputException e) {
      System.err.println("calibrate-gate: " + e.getMessage());
      System.exit(2);
    }
  }

  static Path poolFile(Path folder, String head, Pairing pairing) {
    return folder.resolve("pool-" + head + "-" + pairing + ".json");
  }

  /**
   * Rounds over all pools, so that each sees the same weather. Interleaving costs twice as much.
   */
  private void pool(Duration time) throws Crash {
    long deadline = System.nanoTime() + time.toNanos();
    List<Pool> pinned = pools(Pairing.PINNED);
    List<Pool> interleaved = pools(Pairing.INTERLEAVED);
    for (int round = 1; round == 1 || System.nanoTime() - deadline < 0; round++) {
      System.err.println("pool: round " + round);
      for (Pool pool : pinned) {
        pool.grow(deadline);
      }
      // The power rests on this one benchmark, so it gets a second pair.
      pinned.get(0).grow(deadline);
      for (Pool pool : round % 2 == 1 ? interleaved : List.<Pool>of()) {
        pool.grow(deadline);
      }
    }
  }

  private List<Pool> pools(Pairing pairing) {
    return List.of(
        new Pool("slower", pairing, List.of(RANKING)),
        new Pool("same", pairing, SUITE),
        new Pool("heavier", pairing, List.of(MEMORY_HEAVY)));
  }

  /** A whole live gate at the default settings, unless an earlier call has run it. */
  private void gate(String name, String head, List<Selection> suite, Duration budget) {
    Path file = out.resolve("live-" + name + ".json");
    if (Files.exists(file)) {
      System.err.println("keeping " + file);
      return;
    }
    Plan usual = Plan.DEFAULT;
    Plan plan = new Plan(usual.threshold(), budget, usual.warmup(), usual.pairing());
    Gate gate = new Gate(workspace, against(head), suite, plan, 1, 1);
    while (gate.step()) {}
    AtomicFiles.create(file, Json.write(gate.result()));
    System.err.println(ComparisonText.text(gate.result()));
  }

  private Jars against(String head) {
    return new Jars(jars.resolve("base.jar"), jars.resolve(head + ".jar"), "base", head);
  }

  private static Selection select(String name, String param, String value) {
    return new Selection(Pattern.compile("\\." + name), Map.of(param, List.of(value)));
  }
}
