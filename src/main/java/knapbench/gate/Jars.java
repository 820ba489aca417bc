package knapbench.gate;

import java.nio.file.Path;

/**
 * The two JMH jars of a gate.
 *
 * @param baseName what to call the base in reports; likewise {@code headName}
 */
public record Jars(Path base, Path head, String baseName, String headName) {
  /** Two jars that the user built, called by their paths. */
  public static Jars of(Path base, Path head) {
    return new Jars(base, head, base.toString(), head.toString());
  }
}
