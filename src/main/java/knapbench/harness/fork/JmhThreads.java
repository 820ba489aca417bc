package knapbench.harness.fork;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.results.BenchmarkId;

/**
 * The threads on which JMH runs a fork's benchmark, as Linux knows them. There are none on another
 * system, or on an executor that names them otherwise.
 */
record JmhThreads(List<Path> tasks) {
  static final JmhThreads NONE = new JmhThreads(List.of());

  /** Linux keeps only the start of a thread's name; every JDK passes on at least so much. */
  private static final int NAME_LENGTH = 7;

  static JmhThreads of(long pid, BenchmarkId id) {
    String name = (id.benchmark() + Messages.WORKER).substring(0, NAME_LENGTH);
    try (Stream<Path> all = Files.list(Path.of("/proc", String.valueOf(pid), "task"))) {
      return new JmhThreads(
          all.filter(task -> read(task.resolve("comm")).startsWith(name)).toList());
    } catch (IOException notLinux) {
      return NONE;
    }
  }

  List<String> ids() {
    return tasks.stream().map(task -> String.valueOf(task.getFileName())).toList();
  }

  /**
   * The nanoseconds for which a mean one has been ready to run and had no core, since its start.
   */
  long delay() {
    long all = 0;
    for (Path task : tasks) {
      String[] fields = read(task.resolve("schedstat")).split(" ", -1);
      all += fields.length > 1 ? Long.parseLong(fields[1]) : 0;
    }
    return all / Math.max(1, tasks.size());
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException ended) {
      return "";
    }
  }
}
