package knapbench.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.benchmark.suite.ThisJvm;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where {@code bench} and {@code profile} find another project's benchmarks. */
public final class CodeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @ArgGroup private Source source = new Source();

  @Option(
      names = "--build-args",
      paramLabel = "ARGS",
      description = "For the build of --project, such as -Pjmh.")
  private List<String> buildArgs = List.of();

  /** The options that exclude each other. */
  static final class Source {
    @Option(
        names = "--project",
        paramLabel = "DIR",
        description = "A Maven or Gradle project or module to build and run.")
    private @Nullable Path project;

    @Option(names = "--jar", paramLabel = "JAR", description = "A JMH jar of any project.")
    private @Nullable Path jar;

    @Option(
        names = "--classpath",
        paramLabel = "PATH",
        description =
            "Jars, folders and lib/* with benchmarks and JMH; or with the classes that --algorithm names.")
    private @Nullable String classPath;
  }

  /** What the options name, built if need be. */
  public Target target(RunOptions run, Consumer<String> progress) {
    if (source.project == null && !buildArgs.isEmpty()) {
      throw new BadInputException("--build-args needs --project");
    }
    if (source.project == null
        && source.jar == null
        && (source.classPath == null || !run.algorithms().isEmpty())) {
      return new OwnTarget(ours(run, progress), run);
    }
    if (command.commandLine().getParseResult().hasMatchedOption("--suite")) {
      throw new BadInputException("--suite does not go with --jar, --classpath or --project");
    }
    run.refuseBesideJar();
    return new ProjectTarget(theirs(progress));
  }

  private Side ours(RunOptions run, Consumer<String> progress) {
    if (source.classPath == null) {
      return Side.of(ThisJvm.jar());
    }
    List<Path> entries = new ArrayList<>(List.of(ThisJvm.jar()));
    entries.addAll(OptimiserPath.open(source.classPath, run.algorithms(), progress));
    return Side.of(entries, ClassPath.name(entries), Path.of("."));
  }

  private Side theirs(Consumer<String> progress) {
    if (source.project == null) {
      return side(source.jar, source.classPath, progress);
    }
    try (Workspace workspace = new Workspace()) {
      return new ProjectBuilder(workspace, progress, null, JvmOptions.words(buildArgs), null)
          .build(source.project);
    }
  }

  /** Of whichever of the two was given. */
  static Side side(@Nullable Path jar, @Nullable String classPath, Consumer<String> notes) {
    if (jar != null) {
      return Side.of(jar);
    }
    List<Path> entries = ClassPath.parse(Objects.requireNonNull(classPath), notes);
    return Side.of(entries, ClassPath.name(entries), Path.of("."));
  }
}
