package knapbench.benchmark.suite;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.harness.jar.ClassPath;

/** What forks take over from the JVM that starts them. */
public final class ThisJvm {
  private ThisJvm() {}

  /**
   * The flags that the user added, as through {@code JAVA_OPTS}. Our start script adds some of its
   * own, which are the user's only if that variable has them too.
   */
  public static List<String> userFlags() {
    List<String> given = List.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+", -1));
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !AbstractBenchmark.JVM_FLAGS.contains(flag) || given.contains(flag))
        .toList();
  }

  /** The jar that holds our benchmarks. */
  public static Path jar() {
    return ClassPath.holding(AbstractBenchmark.class);
  }
}
