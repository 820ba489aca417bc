package knapbench.harness.jar;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some JMH benchmarks and how their forks are started, such as the base or the head of a gate.
 *
 * @param name what to call it in reports
 * @param folder the working directory of its forks
 * @param java the program that runs them; null for our own, or the one that a benchmark's
 *     {@code @Fork} names
 * @param jvmArgs flags that follow those of {@code @Fork}
 */
public record Side(
    List<Path> classPath, String name, Path folder, @Nullable Path java, List<String> jvmArgs) {
  /** Copies the lists. */
  public Side {
    classPath = List.copyOf(classPath);
    jvmArgs = List.copyOf(jvmArgs);
  }

  /** A jar that the user built, called by its path and run in the user's folder. */
  public static Side of(Path jar) {
    return of(List.of(jar), jar.toString(), Path.of("."));
  }

  /** A class path that runs on our own JVM, with no flags added. */
  public static Side of(List<Path> classPath, String name, Path folder) {
    return new Side(classPath, name, folder, null, List.of());
  }

  /** This side on a JVM of the user's choice. Its name gains the flags. */
  public Side on(@Nullable Path program, List<String> flags) {
    String with = flags.isEmpty() ? "" : " with " + String.join(" ", flags);
    return new Side(classPath, name + with, folder, program, flags);
  }
}
