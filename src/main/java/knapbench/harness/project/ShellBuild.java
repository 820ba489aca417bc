package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.storage.Secrets;

/** A command of the user's, which must make a jar with JMH in it. */
record ShellBuild(String command) implements BuildTool {
  @Override
  public Outcome build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    // Such as knapbench's own, unpacked inside the repository.
    List<Path> earlier = runnableJars(root);
    runner.run(
        File.separatorChar == '\\' ? List.of("cmd", "/c", command) : List.of("sh", "-c", command),
        Secrets.masked(command),
        root);
    return new Outcome(
        runnableJars(root).stream()
            .filter(jar -> !earlier.contains(jar))
            .map(jar -> BuiltModule.ofJar(jar, jar, module))
            .toList(),
        "looked for a new jar that holds both benchmarks and JMH");
  }

  private static List<Path> runnableJars(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files
          .filter(f -> f.toString().endsWith(".jar") && JarBenchmarks.isRunnable(f))
          .sorted()
          .toList();
    }
  }
}
