package knapbench.harness.fork;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** How much memory is free, and how much a process holds. */
public final class Memory {
  private Memory() {}

  /** The bytes that new processes can take, within a container's limit if there is one. */
  public static long free() {
    // The JDK knows a container's limit, but counts Linux's cache of files as taken.
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Path info = Path.of("/proc/meminfo");
    long available = field(info, "MemAvailable:");
    if (available == 0) {
      return system.getFreeMemorySize();
    }
    return system.getTotalMemorySize() < field(info, "MemTotal:")
        ? Math.min(available, system.getFreeMemorySize())
        : available;
  }

  /** 0 where the system does not tell. */
  static long resident(long pid) {
    return field(Path.of("/proc", String.valueOf(pid), "status"), "VmRSS:");
  }

  /** The bytes of a line such as "VmRSS: 1234 kB", or 0. */
  private static long field(Path file, String name) {
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      int start = text.indexOf(name);
      return start < 0
          ? 0
          : 1024
              * Long.parseLong(
                  text.substring(start + name.length(), text.indexOf("kB", start)).strip());
    } catch (IOException notLinux) {
      return 0;
    }
  }
}
