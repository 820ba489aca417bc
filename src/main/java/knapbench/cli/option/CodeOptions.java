package knapbench.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.suite.ThisJvm;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code bench} and {@code profile} find another project's benchmarks. */
public final class CodeOptions {
  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "A Maven or Gradle project or module to build and run.")
  private @Nullable Path project;

  @Option(
      names = "--build-args",
      paramLabel = "ARGS",
      description = "For the build of --project, such as -Pjmh.")
  private List<String> buildArgs = List.of();

  @Option(names = "--jar", paramLabel = "JAR", description = "A JMH jar of any project.")
  private @Nullable Path jar;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars, folders and lib/* with benchmarks and JMH; or with the classes that --algorithm names.")
  private @Nullable String classPath;

  /** Whether other benchmarks were named, in place of ours. */
  public boolean isGiven(RunOptions run) {
    if (Stream.of(project, jar, classPath).filter(Objects::nonNull).count() > 1) {
      throw new BadInputException("give only one of --project, --jar and --classpath");
    }
    if (project == null && !buildArgs.isEmpty()) {
      throw new BadInputException("--build-args needs --project");
    }
    return project != null || jar != null || (classPath != null && run.algorithms().isEmpty());
  }

  /** Those benchmarks, built first if need be; or ours, followed by the user's optimisers. */
  public Side side(RunOptions run, Consumer<String> progress) {
    if (project != null) {
      try (Workspace workspace = new Workspace()) {
        return new ProjectBuilder(workspace, progress, null, JvmOptions.words(buildArgs), null)
            .build(project);
      }
    }
    if (classPath == null) {
      return Side.of(jar == null ? ThisJvm.jar() : jar);
    }
    if (isGiven(run)) {
      return of(classPath, progress);
    }
    List<Path> entries = new ArrayList<>(List.of(ThisJvm.jar()));
    entries.addAll(OptimiserPath.open(classPath, run.algorithms(), progress));
    return Side.of(entries, ClassPath.name(entries), Path.of("."));
  }

  static Side of(String classPath, Consumer<String> notes) {
    List<Path> entries = ClassPath.parse(classPath, notes);
    return Side.of(entries, ClassPath.name(entries), Path.of("."));
  }
}
