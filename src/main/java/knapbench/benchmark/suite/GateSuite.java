package knapbench.benchmark.suite;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.Names;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Sides;

/** What the gate knows of this project's own benchmarks. */
public final class GateSuite {
  private GateSuite() {}

  /**
   * What a gate measures unless told otherwise, sized for the default budget: a whole run of each
   * algorithm, one on an instance wide enough for every vector kernel, and four kernels alone.
   */
  public static List<Selection> usual(Sides sides) {
    List<String> algorithms = new ArrayList<>(algorithms(sides.head().classPath()));
    algorithms.retainAll(algorithms(sides.base().classPath()));
    return List.of(
        searches(algorithms, "uncorrelated-100x5"),
        searches(List.of("moeo-wcd"), "uncorrelated-1000x5"),
        select("EvaluationBenchmark", "instance", "uncorrelated-100x5"),
        select("UpdateBenchmark", "instance", "uncorrelated-100x5"),
        select("RepairBenchmark", "instance", "uncorrelated-100x5"),
        select("RankingBenchmark", "shape", "random"));
  }

  /** Whether a class path holds our benchmarks and no others. */
  public static boolean isIn(List<Path> classPath) {
    return JarBenchmarks.of(classPath).names().stream().allMatch(OwnBenchmarks::isOurs);
  }

  /** The constants of a side's own {@link Algorithm}, read without running its code. */
  private static List<String> algorithms(List<Path> classPath) {
    try (URLClassLoader loader =
        ClassPath.loader(classPath, ClassLoader.getPlatformClassLoader())) {
      return Stream.of(Class.forName(Algorithm.class.getName(), false, loader).getFields())
          .filter(Field::isEnumConstant)
          .map(constant -> Names.of(constant.getName()))
          .toList();
    } catch (IOException | ClassNotFoundException | LinkageError unreadable) {
      return AnyAlgorithm.OURS.stream().map(String::valueOf).toList();
    }
  }

  private static Selection searches(List<String> algorithms, String instance) {
    return new Selection(
        Pattern.compile("\\.SearchBenchmark\\."),
        Map.of("algorithm", algorithms, "instance", List.of(instance)));
  }

  private static Selection select(String benchmark, String param, String value) {
    return new Selection(Pattern.compile("\\." + benchmark + "\\."), Map.of(param, List.of(value)));
  }
}
