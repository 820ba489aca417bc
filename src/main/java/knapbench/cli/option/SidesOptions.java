package knapbench.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.project.BuildCache;
import knapbench.harness.project.ProjectBuilder;
import knapbench.harness.project.RevisionBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a gate compares: two revisions that it builds, or two jars or class paths. */
public final class SidesOptions {
  @Option(
      names = "--base",
      paramLabel = "REV",
      description = "Build this git revision, and measure the head against it.")
  private @Nullable String base;

  @Option(
      names = "--head",
      paramLabel = "REV",
      description = "With --base: the revision after the change (default: the working tree).")
  private @Nullable String head;

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "With --base: the project or module that has the benchmarks.")
  private @Nullable Path project;

  @Option(
      names = "--build-args",
      paramLabel = "ARGS",
      description = "With --base: for Maven or Gradle, such as -Pjmh.")
  private List<String> buildArgs = List.of();

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description = "With --base: makes a JMH jar, in place of Maven or Gradle.")
  private @Nullable String build;

  @Option(
      names = "--jar",
      paramLabel = "PATH",
      description = "The jar that the build makes, if it makes several JMH jars.")
  private @Nullable Path builtJar;

  @Option(names = "--base-jar", paramLabel = "JAR", description = "A JMH jar before the change.")
  private @Nullable Path baseJar;

  @Option(names = "--head-jar", paramLabel = "JAR", description = "A JMH jar after it.")
  private @Nullable Path headJar;

  @Option(
      names = "--base-classpath",
      paramLabel = "PATH",
      description = "Jars, folders and lib/*, in place of --base-jar.")
  private @Nullable String baseClassPath;

  @Option(
      names = "--head-classpath",
      paramLabel = "PATH",
      description = "The same in place of --head-jar.")
  private @Nullable String headClassPath;

  /** The two sides, built first if need be. */
  public Sides sides(Workspace workspace, Consumer<String> progress) {
    long bases = given(baseJar, baseClassPath);
    long heads = given(headJar, headClassPath);
    if (base != null && bases + heads == 0) {
      if (build != null && !buildArgs.isEmpty()) {
        throw new BadInputException(
            "--build-args does not go with --build; put them in its command");
      }
      return new RevisionBuilder(
              new ProjectBuilder(workspace, progress, build, JvmOptions.words(buildArgs), builtJar),
              BuildCache.ofUser())
          .build(base, head, project);
    }
    if (base != null || bases != 1 || heads != 1) {
      throw new BadInputException(
          "give either --base REV, or --base-jar A and --head-jar B, or their -classpath twins");
    }
    if (given(head, project) + given(build, builtJar) + buildArgs.size() > 0) {
      throw new BadInputException("--head, --project, --build-args, --build and --jar need --base");
    }
    return new Sides(
        side(baseJar, baseClassPath, progress), side(headJar, headClassPath, progress));
  }

  private static Side side(@Nullable Path jar, @Nullable String classPath, Consumer<String> notes) {
    return jar == null ? CodeOptions.of(Objects.requireNonNull(classPath), notes) : Side.of(jar);
  }

  private static long given(@Nullable Object one, @Nullable Object other) {
    return Stream.of(one, other).filter(Objects::nonNull).count();
  }
}
