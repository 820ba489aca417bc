package knapbench.harness.results;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds in JMH's output why a fork failed. */
public final class CrashCause {
  private static final Pattern THROWN =
      Pattern.compile("(Exception in thread \"[^\"]*\" )?[\\w.$]+(Exception|Error)(: .*)?");

  /** It follows the iteration's label if the fork died within one. */
  private static final String FORK_FAILED = "<forked VM failed";

  private CrashCause() {}

  /** The first exception with the place it came from, or the fork's exit. Lines are stripped. */
  public static Optional<String> in(List<String> lines) {
    Optional<String> ofJmh = Optional.empty();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.contains(FORK_FAILED)) {
        return Optional.of(line.substring(line.indexOf(FORK_FAILED) + 1).replace(">", ""));
      }
      if (THROWN.matcher(line).matches()) {
        String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
        // When one of several threads throws, JMH's own complaint about the others may come first.
        if (!next.startsWith("at org.openjdk.jmh.")) {
          return Optional.of(next.startsWith("at ") ? line + " " + next : line);
        }
        ofJmh = ofJmh.or(() -> Optional.of(line));
      }
    }
    return ofJmh;
  }
}
