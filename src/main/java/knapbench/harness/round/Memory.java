package knapbench.harness.round;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** How much memory is free. */
public final class Memory {
  private Memory() {}

  /** The bytes that new processes can take, within a container's limit if there is one. */
  public static long free() {
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return free(system.getTotalMemorySize(), system.getFreeMemorySize(), Path.of("/"));
  }

  /**
   * The JDK knows a container's limit, but counts Linux's cache of files as taken.
   *
   * @param root of the system's files
   */
  static long free(long total, long unused, Path root) {
    Path machine = root.resolve("proc/meminfo");
    long available = 1024 * sum(machine, "MemAvailable:");
    if (available == 0 || total >= 1024 * sum(machine, "MemTotal:")) {
      return Math.max(available, unused);
    }
    // The second and the first version of control groups.
    long cache =
        sum(root.resolve("sys/fs/cgroup/memory.stat"), "(?:in)?active_file")
            + sum(root.resolve("sys/fs/cgroup/memory/memory.stat"), "total_(?:in)?active_file");
    return Math.min(available, Math.min(total, unused + cache));
  }

  /** The sum of the numbers in the lines that start with such a name; 0 without the file. */
  private static long sum(Path file, String name) {
    try {
      return Pattern.compile("(?m)^" + name + " +(\\d+)")
          .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
          .results()
          .mapToLong(line -> Long.parseLong(line.group(1)))
          .sum();
    } catch (IOException absent) {
      return 0;
    }
  }
}
