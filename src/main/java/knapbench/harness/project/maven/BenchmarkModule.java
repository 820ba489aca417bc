package knapbench.harness.project.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * A module that may have benchmarks.
 *
 * @param sources its files that hold one
 * @param settings how its build starts them
 */
record BenchmarkModule(MavenProject project, List<Path> sources, Note settings) {
  private static final String LIST = "META-INF/BenchmarkList";
  private static final String GENERATOR = "jmh-generator-";

  /** The first JDK whose javac runs no annotation processor unasked. */
  private static final int NO_PROCESSING_FROM = 23;

  private static final Pattern TOOLCHAIN =
      Pattern.compile("(?s)<jdk(?:Toolchain)?>.*?<version>\\D*(\\d{1,3})");

  static BenchmarkModule of(MavenProject project) {
    List<Path> sources =
        Stream.of(
                project.getBasedir().getPath(),
                project.getBuild().getSourceDirectory(),
                project.getBuild().getTestSourceDirectory())
            .flatMap(folder -> BenchmarkSources.in(Path.of(folder).normalize()).stream())
            .distinct()
            .toList();
    return new BenchmarkModule(project, sources, ExecPlugin.settings(project));
  }

  /** Whether it may generate its benchmarks, or gather those of other modules in a jar. */
  boolean mayHaveOthers() {
    return dependsOnGenerator()
        || Plugins.text(project, "maven-(shade|assembly)-plugin").contains("org.openjdk.jmh");
  }

  private boolean dependsOnGenerator() {
    return project.getDependencies().stream()
        .anyMatch(one -> one.getArtifactId().startsWith(GENERATOR));
  }

  /** A plugin may add further sources to the tests, so any that are not the main ones may be. */
  boolean needsTests() {
    return sources.stream().anyMatch(file -> isBelow(file, project.getTestCompileSourceRoots()))
        || sources.stream().noneMatch(file -> isBelow(file, project.getCompileSourceRoots()));
  }

  /**
   * Where the POM lacks JMH's generator: in "annotationProcessorPaths", "dependencies" or nowhere.
   */
  List<String> lacksGeneratorIn() {
    String compiler = Plugins.text(project, Plugins.COMPILER);
    if (compiler.contains(GENERATOR) || Plugins.text(project, ".*").contains("JmhBytecodeGen")) {
      return List.of();
    }
    if (compiler.contains("<annotationProcessorPaths")) {
      return List.of("annotationProcessorPaths");
    }
    return dependsOnGenerator() ? List.of() : List.of("dependencies");
  }

  /** Has javac look for processors, as it did before JDK 23, unless the POM says what it does. */
  void enableProcessing() {
    Matcher toolchain =
        TOOLCHAIN.matcher(Plugins.text(project, "maven-(toolchains|compiler)-plugin"));
    int jdk = toolchain.find() ? Integer.parseInt(toolchain.group(1)) : Runtime.version().feature();
    if (jdk < NO_PROCESSING_FROM || project.getProperties().containsKey("maven.compiler.proc")) {
      return;
    }
    for (ConfigurationContainer part : Plugins.parts(project, Plugins.COMPILER)) {
      Xpp3Dom configuration = new Xpp3Dom(Plugins.configuration(part));
      if (configuration.getChild("proc") == null) {
        Xpp3Dom proc = new Xpp3Dom("proc");
        proc.setValue("full");
        configuration.addChild(proc);
        part.setConfiguration(configuration);
      }
    }
  }

  /**
   * Backdates the classes of benchmarks that were compiled without JMH's generator. Maven would
   * take them for up to date, and now compiles them again.
   */
  void outdateUnprocessedClasses() throws IOException {
    for (Path output : List.of(classes(), testClasses())) {
      long listed = output.resolve(LIST).toFile().lastModified();
      List<String> unlisted =
          sources.stream()
              .filter(source -> source.toFile().lastModified() > listed)
              .map(source -> source.toString().replaceFirst("\\.\\w+$", ".class"))
              .toList();
      if (!unlisted.isEmpty() && Files.isDirectory(output)) {
        try (Stream<Path> files = Files.walk(output)) {
          for (Path file : files.toList()) {
            String end = File.separator + output.relativize(file);
            if (unlisted.stream().anyMatch(source -> source.endsWith(end))) {
              Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
          }
        }
      }
    }
  }

  /** Whether this build has left benchmarks among the tests. */
  boolean hasTestBenchmarks() {
    return needsTests() && testClasses().resolve(LIST).toFile().length() > 0;
  }

  Path classes() {
    return Path.of(project.getBuild().getOutputDirectory());
  }

  Path testClasses() {
    return Path.of(project.getBuild().getTestOutputDirectory());
  }

  private static boolean isBelow(Path file, List<String> roots) {
    return roots.stream().anyMatch(root -> file.startsWith(Path.of(root).normalize()));
  }
}
