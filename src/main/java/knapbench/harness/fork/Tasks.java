package knapbench.harness.fork;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.fork.agent.Messages.Hello;

/** The threads of a fork's JVM, as Linux tells of them. Another system tells nothing. */
final class Tasks {
  /** Threads that the JVM and its samplers start as they need them. Linux keeps 15 characters. */
  private static final Pattern OF_THE_JVM =
      Pattern.compile(
          "(?s)(C[12] Compiler|JVMCI|GC Thread|G1 |[XZ]Worker|Shenandoah|RuntimeWorker|Sweeper"
              + "|Attach Listener).*");

  private final Hello jvm;
  private final Path process;

  Tasks(Hello jvm) {
    this.jvm = jvm;
    process = Path.of("/proc", String.valueOf(jvm.pid()));
  }

  /** Whether the system tells when the threads run and what they write. */
  boolean areVisible() {
    return schedule(jvm.task(), 0) > 0 && !read(process.resolve("io")).isEmpty();
  }

  /** The memory that the JVM holds, or 0. */
  long residentBytes() {
    return 1024 * field(read(process.resolve("status")), "VmRSS:");
  }

  /** The nanoseconds for which a mean one of these has been ready to run and had no core. */
  long delay(List<String> tasks) {
    return tasks.stream().mapToLong(task -> schedule(task, 1)).sum() / Math.max(1, tasks.size());
  }

  /** By thread, how often each has run that is neither the JVM's nor one of these. */
  Map<String, Long> runsBeside(List<String> workers) {
    String[] all = process.resolve("task").toFile().list();
    return Stream.of(all == null ? new String[0] : all)
        .filter(task -> !workers.contains(task) && !jvm.earlierTasks().contains(task))
        .filter(task -> !OF_THE_JVM.matcher(read(of(task, "comm"))).matches())
        .collect(Collectors.toMap(task -> task, task -> schedule(task, 2)));
  }

  /**
   * The bytes that have been written to files, pipes and sockets, but for those of JMH's own thread
   * and of the start. The total comes first, so that a write meanwhile is not taken for another's.
   */
  long written() {
    long total = field(read(process.resolve("io")), "wchar:");
    return total
        - Stream.of(jvm.task(), String.valueOf(jvm.pid()))
            .distinct()
            .mapToLong(task -> field(read(of(task, "io")), "wchar:"))
            .sum();
  }

  /** Nothing, for a thread that has ended or on another system. */
  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException absent) {
      return "";
    }
  }

  /** A thread's time on a core, its time in the queue for one, or its count of runs. */
  private long schedule(String task, int column) {
    String[] fields = read(of(task, "schedstat")).strip().split(" ", -1);
    return fields.length > 2 ? Long.parseLong(fields[column]) : 0;
  }

  private Path of(String task, String file) {
    return process.resolve("task").resolve(task).resolve(file);
  }

  private static long field(String text, String name) {
    Matcher number = Pattern.compile(name + "\\s*(\\d+)").matcher(text);
    return number.find() ? Long.parseLong(number.group(1)) : 0;
  }
}
