package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.JarBenchmarks;

/** Packages a Maven project, and has each module write down its class path. */
record MavenBuild(List<String> args) implements BuildTool {
  private static final String LIST_DEPENDENCIES =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  static boolean builds(Path folder) {
    return Files.isRegularFile(folder.resolve("pom.xml"));
  }

  /** Whether a folder's POM names another folder as a module. */
  static boolean lists(Path folder, Path module) throws IOException {
    String name = Pattern.quote(folder.relativize(module).toString().replace('\\', '/'));
    return builds(folder)
        && Pattern.compile("<(module|subproject)>\\s*(\\./)?" + name + "(/|/pom\\.xml)?\\s*<")
            .matcher(
                new String(Files.readAllBytes(folder.resolve("pom.xml")), StandardCharsets.UTF_8))
            .find();
  }

  /** A project whose tests do not compile may still make a jar of benchmarks. */
  @Override
  public List<Found> build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    String name = "knapbench-" + UUID.randomUUID() + ".classpath";
    FileTime start = FileTime.from(Instant.now().truncatedTo(ChronoUnit.SECONDS));
    try {
      maven(
          runner,
          root,
          module,
          "-DskipTests",
          LIST_DEPENDENCIES,
          "-Dmdep.outputFile=${project.build.directory}/" + name);
      return found(root, name);
    } catch (BadInputException failure) {
      runner.workspace().stopIfInterrupted();
      List<Found> jars = new ArrayList<>();
      try {
        maven(runner, root, module, "-Dmaven.test.skip=true");
      } catch (BadInputException again) {
        throw failure;
      }
      for (Path jar : BuildTool.runnableJars(root)) {
        if (Files.getLastModifiedTime(jar).compareTo(start) >= 0
            && jar.startsWith(moduleOf(jar).resolve("target"))) {
          jars.add(new Found(moduleOf(jar), List.of(jar)));
        }
      }
      if (jars.isEmpty()) {
        throw failure;
      }
      return jars;
    } finally {
      for (Path file : named(root, name)) {
        Files.delete(file);
      }
    }
  }

  @Override
  public String lookedFor() {
    return "JMH's META-INF/BenchmarkList in each Maven module's jars, classes and test classes;"
        + " a profile may need --build-args=-PNAME";
  }

  private void maven(BuildRunner runner, Path root, Path module, String skipTests, String... more)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("-B", skipTests));
    if (!module.equals(root)) {
      words.addAll(List.of("-pl", root.relativize(module).toString(), "-am"));
    }
    words.addAll(args);
    if (!runner.variables().isEmpty()) {
      // Classes that are up to date would not be compiled with the new variables.
      words.add("clean");
    }
    words.add("package");
    String shown = "mvn " + String.join(" ", words);
    words.addAll(0, BuildRunner.program(root, "mvnw", "mvn"));
    words.addAll(List.of(more));
    runner.run(words, shown, root);
  }

  /** A module's shaded jar is what its authors run, so that comes before its folders. */
  private static List<Found> found(Path root, String name) throws IOException {
    List<Found> found = new ArrayList<>();
    for (Path file : named(root, name)) {
      List<Path> jars =
          ClassPath.jarsIn(file.resolveSibling("")).stream()
              .filter(JarBenchmarks::isRunnable)
              .toList();
      jars.forEach(jar -> found.add(new Found(moduleOf(file), List.of(jar))));
      Path tests = file.resolveSibling("test-classes");
      Path classes = file.resolveSibling("classes");
      if (jars.isEmpty()
          && (JarBenchmarks.hasBenchmarks(tests) || JarBenchmarks.hasBenchmarks(classes))) {
        String dependencies = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
        List<Path> classPath =
            Stream.concat(
                    JarBenchmarks.hasBenchmarks(tests)
                        ? Stream.of(tests, classes)
                        : Stream.of(classes),
                    Stream.of(dependencies.split(File.pathSeparator, -1))
                        .filter(one -> !one.isEmpty())
                        .map(Path::of))
                .filter(Files::exists)
                .toList();
        found.add(new Found(moduleOf(file), classPath));
      }
    }
    return found;
  }

  private static Path moduleOf(Path file) {
    Path folder = file.getParent();
    while (folder != null && !builds(folder)) {
      folder = folder.getParent();
    }
    return folder == null ? file : folder;
  }

  private static List<Path> named(Path root, String name) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.endsWith(name)).sorted().toList();
    }
  }
}
