package knapbench.harness.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * Where, when and on what a result file was measured. It is stored beside the file: {@code
 * run.json} has {@code run.env.json}.
 *
 * @param cpu the model name, or the architecture where the system does not tell
 * @param jdk the VM's name and version
 * @param computePath {@code vector} or {@code scalar}; null for other projects' benchmarks
 * @param commit null, like {@code commitDate}, outside a git checkout
 * @param dirty whether the checkout had uncommitted changes
 * @param time the start of the run; ISO 8601 in UTC, like {@code commitDate}
 * @param workload what was asked for, such as the suite and the instances
 */
public record Environment(
    String format,
    int version,
    String cpu,
    int cores,
    String os,
    String jdk,
    List<String> jvmFlags,
    @Nullable String computePath,
    @Nullable String commit,
    @Nullable String commitDate,
    boolean dirty,
    String time,
    Map<String, String> workload) {
  /** The {@code format} field of a stored record. */
  public static final String FORMAT = "knapbench-environment";

  private static final int VERSION = 1;

  /** Masks secrets, since stored records come through here too. */
  public Environment {
    jvmFlags = Secrets.masked(jvmFlags);
    workload = new TreeMap<>(workload);
  }

  /**
   * This machine and JDK, now.
   *
   * @param checkout a folder in the git checkout of the measured code; any other gives no commit
   * @param jvmFlags the flags of the measured forks
   */
  public static Environment capture(
      Path checkout,
      List<String> jvmFlags,
      @Nullable String computePath,
      Map<String, String> workload) {
    return new Environment(
        FORMAT,
        VERSION,
        cpuModel(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        Jdk.current().toString(),
        jvmFlags,
        computePath,
        git(checkout, "rev-parse", "--verify", "HEAD").orElse(null),
        git(checkout, "log", "-1", "--no-show-signature", "--format=%ct")
            .map(seconds -> Instant.ofEpochSecond(Long.parseLong(seconds)).toString())
            .orElse(null),
        git(checkout, "--no-optional-locks", "status", "--porcelain").isPresent(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        workload);
  }

  /** This record for forks that run on another JVM; null stands for our own. */
  public Environment on(@Nullable Path java) {
    String name = Optional.ofNullable(java).flatMap(Jdk::of).map(Jdk::toString).orElse(jdk);
    return with(name, workload);
  }

  /** This record with another workload. */
  public Environment with(Map<String, String> other) {
    return with(jdk, other);
  }

  private Environment with(String newJdk, Map<String, String> newWorkload) {
    return new Environment(
        format,
        version,
        cpu,
        cores,
        os,
        newJdk,
        jvmFlags,
        computePath,
        commit,
        commitDate,
        dirty,
        time,
        newWorkload);
  }

  /** Where the record of a result file is kept. */
  public static Path fileBeside(Path results) {
    String name = String.valueOf(results.getFileName());
    return results.resolveSibling(name.replaceFirst("(?i)\\.(json|csv)$", "") + ".env.json");
  }

  /** The record of a result file, if it has one. */
  public static Optional<Environment> readBeside(Path results) {
    return Optional.of(fileBeside(results))
        .filter(Files::exists)
        .map(file -> Json.read(file, FORMAT, VERSION, Environment.class));
  }

  /** Stores this as the record of a result file that the caller owns. */
  public void writeBeside(Path results) {
    AtomicFiles.replace(fileBeside(results), Json.write(this));
  }

  private static Optional<String> git(Path checkout, String... args) {
    return Commands.output(
        Stream.concat(Stream.of("git", "-C", checkout.toString()), Stream.of(args)).toList());
  }

  private static String cpuModel() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(System.getProperty("os.arch"));
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"))
          .or(() -> Commands.output(List.of("sysctl", "-n", "machdep.cpu.brand_string")))
          .orElse(System.getProperty("os.arch"));
    }
  }
}
