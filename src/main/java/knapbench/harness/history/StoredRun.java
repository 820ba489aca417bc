package knapbench.harness.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;
import org.jspecify.annotations.Nullable;

/**
 * A JMH result file, with the record of where it was measured if it has one.
 *
 * @param name what to call the file
 * @param results never none
 */
public record StoredRun(
    Path file, String name, List<JmhResult> results, @Nullable Environment environment) {
  /** Copies the results. */
  public StoredRun {
    results = List.copyOf(results);
  }

  /** Reads a result file and the record beside it. */
  public static StoredRun read(Path file, String name, Consumer<String> notes) {
    return new StoredRun(
        file, name, JmhFiles.read(file, notes), Environment.readBeside(file).orElse(null));
  }

  /** What decided a result's time besides the code. Only results that agree in it form a trend. */
  Conditions conditions(JmhResult result) {
    return Conditions.of(environment, result).besides(Set.of(Conditions.Aspect.CODE));
  }

  /** Its machine and JDK in words. */
  public String machine() {
    if (environment == null) {
      String jdk = results.get(0).jdkVersion();
      return "unrecorded machine" + (jdk == null ? "" : ", JDK " + jdk);
    }
    String path = environment.computePath() == null ? "" : ", " + environment.computePath();
    return String.join(
            ", ",
            environment.cpu(),
            environment.cores() + " cores",
            environment.os(),
            environment.jdk())
        + path;
  }

  /** The short commit, with a plus for uncommitted changes; the file's name if there is none. */
  public String revision() {
    String commit = environment == null ? null : environment.commit();
    if (environment == null || commit == null) {
      return name;
    }
    return commit.substring(0, Math.min(7, commit.length())) + (environment.dirty() ? "+" : "");
  }

  /** The commit that was measured, or null if there is none or the tree differed from it. */
  @Nullable String exactCommit() {
    return environment == null || environment.dirty() ? null : environment.commit();
  }

  /** The date of the commit, then of the run, as text that sorts by time; empty if unrecorded. */
  String dates() {
    return environment == null
        ? ""
        : Objects.requireNonNullElse(environment.commitDate(), environment.time())
            + environment.time();
  }
}
