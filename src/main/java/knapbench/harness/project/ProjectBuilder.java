package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Builds a Maven or Gradle project as it is, and finds the class path of its benchmarks.
 *
 * @param command for the shell, in place of Maven or Gradle; it must make a jar with JMH in it
 * @param args further ones for Maven or Gradle
 * @param jar the one to take, relative to the top of the tree; null to take what the build makes
 */
public record ProjectBuilder(
    Workspace workspace,
    Consumer<String> progress,
    @Nullable String command,
    List<String> args,
    @Nullable Path jar) {
  /** The first JDK whose javac runs no annotation processor unasked. */
  private static final int NO_PROCESSING_FROM = 23;

  /** Only a forked javac reads its options from the environment, and some builds must not fork. */
  private static final Map<String, String> WITH_PROCESSING =
      Map.of("JDK_JAVAC_OPTIONS", "-proc:full", "MAVEN_OPTS", "-Dmaven.compiler.fork=true");

  /** What a build left in a tree. */
  record Built(Path tree, List<Path> classPath) {}

  /**
   * A project's place within a tree.
   *
   * @param folder relative to the top of the tree
   * @param isChosen whether only that folder is wanted; otherwise it is where the user stands
   */
  record Place(Path folder, boolean isChosen) {}

  /** Refuses a jar outside the tree. */
  public ProjectBuilder {
    if (jar != null && jar.isAbsolute()) {
      throw new BadInputException("--jar must be relative to the top of the repository: " + jar);
    }
  }

  /** Builds the project or module in a folder, where it lies. Its forks run in that folder. */
  public Side build(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("--project: " + folder + " is not a folder");
    }
    return workspace.attempt(
        () -> {
          Path real = folder.toRealPath();
          Path top = real;
          while (top.getParent() != null && !Files.exists(top.resolve(".git"))) {
            top = top.getParent();
          }
          Path tree = top;
          String name = String.valueOf(real.getFileName());
          progress.accept("building " + name);
          return Side.of(
              build(() -> tree, new Place(tree.relativize(real), true), name).classPath(),
              name,
              real);
        });
  }

  /**
   * Builds a tree.
   *
   * @param checkout gives the tree, afresh where it can
   */
  Built build(Workspace.Task<Path> checkout, Place place, String what)
      throws IOException, InterruptedException {
    Path tree = checkout.run();
    List<BuildTool.Found> found =
        run(tree, place, new BuildRunner(workspace, progress, what, Map.of()));
    if (found.isEmpty() && Runtime.version().feature() >= NO_PROCESSING_FROM) {
      progress.accept("no benchmarks were generated; building again with annotation processing");
      tree = checkout.run();
      found = run(tree, place, new BuildRunner(workspace, progress, what, WITH_PROCESSING));
    }
    return new Built(tree, only(found, tree, place, what));
  }

  private List<BuildTool.Found> run(Path tree, Place place, BuildRunner runner)
      throws IOException, InterruptedException {
    Path root = root(tree, place);
    Path module =
        place.isChosen() && command == null ? tree.resolve(place.folder()).normalize() : root;
    List<BuildTool.Found> found = tool(root, runner.what()).build(runner, root, module);
    return jar == null
        ? found
        : Stream.of(tree.resolve(jar))
            .filter(JarBenchmarks::hasBenchmarks)
            .map(named -> new BuildTool.Found(module, List.of(named)))
            .toList();
  }

  /** The top of the build that holds the place. */
  private Path root(Path tree, Place place) throws IOException {
    if (command != null || (!place.isChosen() && isProject(tree))) {
      return tree;
    }
    Path root = tree.resolve(place.folder()).normalize();
    while (!place.isChosen() && !isProject(root) && !root.equals(tree)) {
      root = Objects.requireNonNull(root.getParent());
    }
    for (Path above = root.getParent();
        above != null && above.startsWith(tree);
        above = above.getParent()) {
      boolean holdsIt =
          MavenBuild.builds(root)
              ? MavenBuild.lists(above, root)
              : !GradleBuild.hasSettings(root) && GradleBuild.hasSettings(above);
      root = holdsIt ? above : root;
    }
    return root;
  }

  private static boolean isProject(Path folder) {
    return MavenBuild.builds(folder) || GradleBuild.builds(folder);
  }

  private BuildTool tool(Path root, String what) {
    if (command != null) {
      return new ShellBuild(command);
    }
    if (!isProject(root)) {
      throw new BadInputException(
          what
              + " has no pom.xml, build.gradle or settings.gradle; name the project's folder with --project");
    }
    return MavenBuild.builds(root) ? new MavenBuild(args) : new GradleBuild(args);
  }

  private List<Path> only(List<BuildTool.Found> all, Path tree, Place place, String what)
      throws IOException {
    Path folder = tree.resolve(place.folder()).normalize();
    List<BuildTool.Found> below =
        all.stream().filter(one -> one.module().startsWith(folder)).toList();
    List<BuildTool.Found> own =
        below.stream().filter(one -> place.isChosen() && one.module().equals(folder)).toList();
    List<BuildTool.Found> found =
        !own.isEmpty() ? own : !below.isEmpty() || place.isChosen() ? below : all;
    if (found.size() == 1) {
      return found.get(0).classPath();
    }
    if (jar != null) {
      throw new BadInputException("the build of " + what + " made no " + jar + " with benchmarks");
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "the build of "
              + what
              + " made no benchmarks; looked for "
              + tool(root(tree, place), what).lookedFor());
    }
    if (command != null || found.stream().map(BuildTool.Found::module).distinct().count() == 1) {
      throw new BadInputException(
          "the build of %s made several JMH jars %s; name the one to run with --jar"
              .formatted(
                  what,
                  found.stream().map(one -> tree.relativize(one.classPath().get(0))).toList()));
    }
    Path shown = place.isChosen() ? folder : tree;
    throw new BadInputException(
        found.stream()
            .map(
                one -> "\n  " + (one.module().equals(shown) ? "." : shown.relativize(one.module())))
            .distinct()
            .collect(
                Collectors.joining(
                    "",
                    "several modules of " + what + " have benchmarks; choose one with --project:",
                    "")));
  }
}
