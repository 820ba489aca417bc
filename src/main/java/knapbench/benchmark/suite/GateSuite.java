package knapbench.benchmark.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;

/** What the gate knows of this project's own benchmarks. */
public final class GateSuite {
  /**
   * What a gate measures unless told otherwise, sized for the default budget: a whole run of each
   * algorithm, one on an instance wide enough for every vector kernel, and three kernels alone.
   */
  public static final List<Selection> USUAL =
      List.of(
          select("SearchBenchmark", "instance", "uncorrelated-100x5"),
          new Selection(
              Pattern.compile("\\.SearchBenchmark\\."),
              Map.of("algorithm", List.of("moeo-wcd"), "instance", List.of("uncorrelated-1000x5"))),
          select("EvaluationBenchmark", "instance", "uncorrelated-100x5"),
          select("RepairBenchmark", "instance", "uncorrelated-100x5"),
          select("RankingBenchmark", "shape", "random"));

  private GateSuite() {}

  /** Whether a class path holds our benchmarks and no others. */
  public static boolean isIn(List<Path> classPath) {
    return JarBenchmarks.of(classPath).names().stream().allMatch(OwnBenchmarks::isOurs);
  }

  private static Selection select(String benchmark, String param, String value) {
    return new Selection(Pattern.compile("\\." + benchmark + "\\."), Map.of(param, List.of(value)));
  }
}
