package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Builds a Maven or Gradle project as it is, and asks the build how it runs its benchmarks.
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

  /** Builds the project or module in a folder, where it lies. */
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
          return build(tree, new Place(tree.relativize(real), true), name)
              .side(name, tree, null, line -> progress.accept("  " + line));
        });
  }

  /** Builds a tree, and gives its one module with benchmarks. */
  BuiltModule build(Path tree, Place place, String what) throws IOException, InterruptedException {
    Path root = root(tree, place);
    Path folder = tree.resolve(place.folder()).normalize();
    Path module =
        (place.isChosen() || command != null) && Files.isDirectory(folder) ? folder : root;
    BuildTool.Outcome outcome =
        tool(tree, root, what).build(new BuildRunner(workspace, progress, what), root, module);
    if (jar != null) {
      if (!JarBenchmarks.hasBenchmarks(tree.resolve(jar))) {
        throw new BadInputException(
            "the build of " + what + " made no " + jar + " with benchmarks");
      }
      return BuiltModule.ofJar(
          module, tree.resolve(jar), Files.isDirectory(folder) ? folder : tree);
    }
    return only(outcome, tree, place, what);
  }

  /** The top of the build that holds the place. */
  private Path root(Path tree, Place place) {
    if (command != null || (!place.isChosen() && isProject(tree))) {
      return tree;
    }
    Path root = tree.resolve(place.folder()).normalize();
    while (!place.isChosen() && !isProject(root) && !root.equals(tree)) {
      root = Objects.requireNonNull(root.getParent());
    }
    if (MavenBuild.builds(root)) {
      return Pom.top(root, tree);
    }
    for (Path above = root.getParent();
        above != null && above.startsWith(tree);
        above = above.getParent()) {
      root = !GradleBuild.hasSettings(root) && GradleBuild.hasSettings(above) ? above : root;
    }
    return root;
  }

  private static boolean isProject(Path folder) {
    return MavenBuild.builds(folder) || GradleBuild.builds(folder);
  }

  private BuildTool tool(Path tree, Path root, String what) {
    if (command != null) {
      return new ShellBuild(command);
    }
    if (!isProject(root)) {
      throw new BadInputException(
          what
              + " has no pom.xml, build.gradle or settings.gradle; name the project's folder with --project");
    }
    return MavenBuild.builds(root)
        ? new MavenBuild(tree, args, jar != null)
        : new GradleBuild(args);
  }

  private BuiltModule only(BuildTool.Outcome outcome, Path tree, Place place, String what) {
    List<BuiltModule> all = outcome.modules();
    Path folder = tree.resolve(place.folder()).normalize();
    List<BuiltModule> below = all.stream().filter(one -> one.module().startsWith(folder)).toList();
    List<BuiltModule> own =
        below.stream().filter(one -> place.isChosen() && one.module().equals(folder)).toList();
    List<BuiltModule> found =
        !own.isEmpty() ? own : !below.isEmpty() || place.isChosen() ? below : all;
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "the build of " + what + " made no benchmarks; " + outcome.advice());
    }
    if (command != null) {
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
