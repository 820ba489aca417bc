package knapbench.harness.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.benchmark.suite.GateSuite;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.report.text.ComparisonText;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;

/** The live gates of scripts/calibrate-gate, which makes the jars and explains the whole. */
final class Calibration {
  /** For one jar on both sides. */
  static final GateSettings MEASURE_ALL = fiveMinutes(0.05, true);

  private final Path jars;
  private final Path out;

  private Calibration(Path jars, Path out) {
    this.jars = jars;
    this.out = out;
  }

  /** Arguments: stage, folder of jars, folder of results, gates. */
  public static void main(String[] args) {
    Calibration calibration = new Calibration(Path.of(args[1]), Path.of(args[2]));
    try {
      int gates = Integer.parseInt(args[3]);
      switch (args[0]) {
        case "everyday" ->
            calibration.gates(
                "everyday", gates, "shapes-base", "shapes-base", select("Everyday"), MEASURE_ALL);
        case "slower" ->
            calibration.gates(
                "slower",
                gates,
                "shapes-base",
                "shapes-head",
                select("Everyday|ThreePercent"),
                fiveMinutes(0.02, false));
        case "shared" ->
            calibration.gates(
                "shared",
                1,
                "base",
                "shared",
                GateSuite.usual(new Sides(calibration.side("base"), calibration.side("shared"))),
                GateSettings.DEFAULT);
        default -> System.out.print(new CalibrationTables(Path.of(args[2])).markdown());
      }
    } catch (BadInputException e) {
      System.err.println("calibrate-gate: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Whole live gates, but for those that an earlier call has run. */
  private void gates(
      String name, int count, String base, String head, List<Selection> suite, GateSettings plan) {
    for (int run = 1; run <= count; run++) {
      Path file = out.resolve(name + "-" + run + ".json");
      if (Files.exists(file)) {
        System.err.println("keeping " + file);
        continue;
      }
      try (Workspace workspace = new Workspace();
          Gate gate = new Gate(workspace, new Sides(side(base), side(head)), suite, plan, 1, 1)) {
        while (gate.step()) {}
        AtomicFiles.create(file, Json.compact(gate.result()) + "\n");
        System.err.println(ComparisonText.text(gate.result()));
      }
    }
  }

  private Side side(String name) {
    return Side.of(List.of(jars.resolve(name + ".jar")), name, jars);
  }

  private static GateSettings fiveMinutes(double threshold, boolean measureAll) {
    return new GateSettings(
        Thresholds.of(threshold), Duration.ofMinutes(5), GateSettings.DEFAULT.warmup(), measureAll);
  }

  private static List<Selection> select(String pattern) {
    return List.of(new Selection(Pattern.compile(pattern), Map.of()));
  }
}
