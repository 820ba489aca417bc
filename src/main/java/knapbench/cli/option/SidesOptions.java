package knapbench.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.project.BuildCache;
import knapbench.harness.project.ProjectBuilder;
import knapbench.harness.project.RevisionBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** What a gate compares: two revisions that it builds, or two jars or class paths. */
public final class SidesOptions {
  @ArgGroup private Base base = new Base();
  @ArgGroup private Head head = new Head();
  @ArgGroup private Build build = new Build();

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "With --base: the project or module that has the benchmarks.")
  private @Nullable Path project;

  @Option(
      names = "--jar",
      paramLabel = "PATH",
      description = "The jar that the build makes, if it makes several JMH jars.")
  private @Nullable Path builtJar;

  static final class Base {
    @Option(
        names = "--base",
        paramLabel = "REV",
        description = "Build this git revision, and measure the head against it.")
    private @Nullable String revision;

    @Option(names = "--base-jar", paramLabel = "JAR", description = "A JMH jar before the change.")
    private @Nullable Path jar;

    @Option(
        names = "--base-classpath",
        paramLabel = "PATH",
        description = "Jars, folders and lib/*, in place of --base-jar.")
    private @Nullable String classPath;
  }

  static final class Head {
    @Option(
        names = "--head",
        paramLabel = "REV",
        description = "With --base: the revision after the change (default: the working tree).")
    private @Nullable String revision;

    @Option(names = "--head-jar", paramLabel = "JAR", description = "A JMH jar after the change.")
    private @Nullable Path jar;

    @Option(
        names = "--head-classpath",
        paramLabel = "PATH",
        description = "Jars, folders and lib/*, in place of --head-jar.")
    private @Nullable String classPath;
  }

  static final class Build {
    @Option(
        names = "--build-args",
        paramLabel = "ARGS",
        description = "With --base: for Maven or Gradle, such as -Pjmh.")
    private List<String> args = List.of();

    @Option(
        names = "--build",
        paramLabel = "COMMAND",
        description = "With --base: makes a JMH jar, in place of Maven or Gradle.")
    private @Nullable String command;
  }

  /** The two sides, built first if need be. */
  public Sides sides(Workspace workspace, Consumer<String> progress) {
    boolean hasHead = head.jar != null || head.classPath != null;
    if (base.revision != null && !hasHead) {
      ProjectBuilder builder =
          new ProjectBuilder(
              workspace, progress, build.command, JvmOptions.words(build.args), builtJar);
      return new RevisionBuilder(builder, BuildCache.ofUser())
          .build(base.revision, head.revision, project);
    }
    if (!hasHead || (base.jar == null && base.classPath == null)) {
      throw new BadInputException(
          "give either --base REV, or --base-jar A and --head-jar B, or their -classpath twins");
    }
    if (project != null || builtJar != null || build.command != null || !build.args.isEmpty()) {
      throw new BadInputException("--project, --build-args, --build and --jar need --base");
    }
    return new Sides(
        CodeOptions.side(base.jar, base.classPath, progress),
        CodeOptions.side(head.jar, head.classPath, progress));
  }
}
