package knapbench.harness.results;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a JVM and its version of Java, such as 17.0.15. */
public record Jdk(String vmName, String version) {
  private static final Pattern BANNER =
      Pattern.compile("(?ms)^\\w+ (\\d{1,3}(?!\\d)\\S*).*^([^\\n]*? VM)\\b");

  /** The one that runs this code. */
  public static Jdk current() {
    return new Jdk(
        ManagementFactory.getRuntimeMXBean().getVmName(), System.getProperty("java.version"));
  }

  /** Asks a {@code java} program. Empty if it does not start, or is older than Java 9. */
  public static Optional<Jdk> of(Path java) {
    return Commands.output(List.of(java.toString(), "--version"))
        .map(BANNER::matcher)
        .filter(Matcher::find)
        .map(banner -> new Jdk(banner.group(2), banner.group(1)));
  }

  /** The first number of the version. */
  public int feature() {
    return Integer.parseInt(version.split("\\D", 2)[0]);
  }

  @Override
  public String toString() {
    return vmName + " " + version;
  }
}
