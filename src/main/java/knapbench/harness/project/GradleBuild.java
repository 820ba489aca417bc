package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.project.maven.Note;

/**
 * Adds a task to a Gradle build from outside, which builds the benchmarks and says how they are
 * run.
 */
record GradleBuild(List<String> args) implements BuildTool {

  static boolean builds(Path folder) {
    return hasSettings(folder) || has(folder, "build");
  }

  static boolean hasSettings(Path folder) {
    return has(folder, "settings");
  }

  @Override
  public Outcome build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    Path notes = runner.workspace().newFolder("gradle");
    Path script = BuildRunner.copyResource("benchmarks.gradle", notes);
    List<String> words = new ArrayList<>(BuildRunner.program(root, "gradlew", "gradle"));
    // A daemon would stay beside the measurements.
    words.addAll(List.of("--no-daemon", "--console=plain"));
    // The script reads other tasks while it runs, which these features forbid.
    Stream.of(
            "configuration-cache",
            "unsafe.configuration-cache",
            "isolated-projects",
            "unsafe.isolated-projects")
        .forEach(feature -> words.add("-Dorg.gradle." + feature + "=false"));
    words.addAll(List.of("--init-script", script.toString(), "-P" + Note.FOLDER + "=" + notes));
    words.addAll(List.of("--project-dir", module.toString(), "knapbenchDescribe"));
    words.addAll(args);
    runner.runWithoutJmh(words, BuildRunner.shown("gradle", args), root);
    List<BuiltModule> all = BuiltModule.notesIn(notes).stream().map(BuiltModule::of).toList();
    return new Outcome(
        all.stream().filter(BuiltModule::hasBenchmarks).toList(),
        all.isEmpty()
            ? "no Gradle task starts JMH, and no source set has a @Benchmark"
            : "JMH's generator did not run: add org.openjdk.jmh:jmh-generator-annprocess to the"
                + " annotation processors of the benchmarks' source set");
  }

  private static boolean has(Path folder, String name) {
    return Stream.of(".gradle", ".gradle.kts")
        .anyMatch(end -> Files.isRegularFile(folder.resolve(name + end)));
  }
}
