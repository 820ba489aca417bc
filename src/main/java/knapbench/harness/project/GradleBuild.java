package knapbench.harness.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.harness.jar.JarBenchmarks;

/**
 * Adds a task to a Gradle build from outside, which compiles the benchmarks and lists their class
 * path.
 */
record GradleBuild(List<String> args) implements BuildTool {
  private static final String SCRIPT = "class-path.gradle";

  static boolean builds(Path folder) {
    return hasSettings(folder) || has(folder, "build");
  }

  static boolean hasSettings(Path folder) {
    return has(folder, "settings");
  }

  @Override
  public List<Found> build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    Path script = runner.workspace().newFolder("gradle").resolve(SCRIPT);
    try (InputStream in = Objects.requireNonNull(GradleBuild.class.getResourceAsStream(SCRIPT))) {
      Files.copy(in, script);
    }
    Path answers = runner.workspace().newFolder("answers");
    List<String> words = new ArrayList<>(BuildRunner.program(root, "gradlew", "gradle"));
    // A daemon would stay beside the measurements.
    words.addAll(
        List.of("--no-daemon", "--console=plain", "-Dorg.gradle.configuration-cache=false"));
    words.addAll(List.of("--init-script", script.toString(), "-Pknapbench.answers=" + answers));
    words.addAll(List.of("--project-dir", module.toString(), "knapbenchClassPath"));
    words.addAll(args);
    runner.run(words, ("gradle " + String.join(" ", args)).strip(), root);
    List<Found> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(answers)) {
      for (Path answer : files.sorted().toList()) {
        List<Path> lines = Files.readAllLines(answer).stream().map(Path::of).toList();
        List<Path> classPath = lines.stream().skip(1).filter(Files::exists).toList();
        if (classPath.stream().anyMatch(JarBenchmarks::hasBenchmarks)) {
          found.add(new Found(lines.get(0), classPath));
        }
      }
    }
    return found;
  }

  @Override
  public String lookedFor() {
    return "a Gradle task jmhJar, and source sets that hold a @Benchmark and have"
        + " jmh-generator-annprocess as an annotation processor";
  }

  private static boolean has(Path folder, String name) {
    return Stream.of(".gradle", ".gradle.kts")
        .anyMatch(end -> Files.isRegularFile(folder.resolve(name + end)));
  }
}
