package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.jar.JarBenchmarks;

/** Builds a project, and says where the build left benchmarks. */
interface BuildTool {
  /**
   * Benchmarks with all that they need.
   *
   * @param module the folder of the part of the project that holds them
   */
  record Found(Path module, List<Path> classPath) {}

  /**
   * Builds the project whose top is {@code root}.
   *
   * @param module the only part that is wanted; the root for all
   */
  List<Found> build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException;

  /** Where it looks for benchmarks, to follow "looked for". */
  String lookedFor();

  /** The jars below a folder that hold both benchmarks and JMH. */
  static List<Path> runnableJars(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files
          .filter(f -> f.toString().endsWith(".jar") && JarBenchmarks.isRunnable(f))
          .sorted()
          .toList();
    }
  }
}
