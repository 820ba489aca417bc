package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A command of the user's, which must make a jar with JMH in it. */
record ShellBuild(String command) implements BuildTool {
  @Override
  public List<Found> build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    // Such as knapbench's own, unpacked inside the repository.
    List<Path> earlier = BuildTool.runnableJars(root);
    runner.run(
        File.separatorChar == '\\' ? List.of("cmd", "/c", command) : List.of("sh", "-c", command),
        command,
        root);
    return BuildTool.runnableJars(root).stream()
        .filter(jar -> !earlier.contains(jar))
        .map(jar -> new Found(jar, List.of(jar)))
        .toList();
  }

  @Override
  public String lookedFor() {
    return "a new jar that holds both benchmarks and JMH";
  }
}
