package knapbench.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.harness.jar.ClassPath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code solve} and {@code study} find users' optimisers. */
public final class OptimiserPath {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Jars, folders and lib/* with the classes that --algorithm names.")
  private @Nullable String classPath;

  /** As {@link #open(String, List, Consumer)}, if the option was given. */
  public List<Path> open(List<AnyAlgorithm> algorithms, Consumer<String> notes) {
    return classPath == null ? List.of() : open(classPath, algorithms, notes);
  }

  /** Lets this thread, and those that it starts, find the classes. Returns the path's entries. */
  static List<Path> open(String classPath, List<AnyAlgorithm> algorithms, Consumer<String> notes) {
    if (algorithms.stream().allMatch(AnyAlgorithm::isOurs)) {
      throw new BadInputException(
          "--classpath has no use here unless --algorithm names a class on it");
    }
    List<Path> entries = ClassPath.parse(classPath, notes);
    Thread.currentThread()
        .setContextClassLoader(ClassPath.loader(entries, OptimiserPath.class.getClassLoader()));
    return entries;
  }
}
