package knapbench.benchmark.suite;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.harness.jar.ClassPath;

/** What forks take over from the JVM that starts them. */
public final class ThisJvm {
  private ThisJvm() {}

  /** The flags that the user added, as through {@code JAVA_OPTS}. */
  public static List<String> userFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !AbstractBenchmark.JVM_FLAGS.contains(flag))
        .toList();
  }

  /** The jar that holds our benchmarks. */
  public static Path jar() {
    return ClassPath.holding(AbstractBenchmark.class);
  }
}
