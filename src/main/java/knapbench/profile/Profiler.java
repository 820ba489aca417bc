package knapbench.profile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Interruption;
import knapbench.results.BenchmarkId;
import knapbench.results.JmhFiles;
import knapbench.results.JmhLog;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Folders;
import org.openjdk.jmh.util.Utils;

/**
 * Runs one fork of a benchmark under a sampler, through JMH's own command line, so the benchmark
 * may come from any JMH jar. Only the samples that follow the warm-up are kept.
 *
 * @param sampler the one to try; {@link Sampler#JFR} stands in for one that does not load
 * @param jvmFlags for the fork, besides those in the benchmark's annotations
 */
public record Profiler(
    Event event, Sampler sampler, Duration warmup, Duration measurement, List<String> jvmFlags) {
  private static final int ITERATIONS = 5;

  /** async-profiler, for 5 seconds after 4 of warm-up. */
  public static Profiler of(Event event) {
    return new Profiler(
        event, Sampler.ASYNC, Duration.ofSeconds(4), Duration.ofSeconds(5), List.of());
  }

  /**
   * Profiles a benchmark on a class path that holds it and JMH.
   *
   * @throws BadInputException if the benchmark fails or is interrupted
   */
  public Recording record(String classPath, BenchmarkId benchmark) {
    try (Interruption interruption = Interruption.watch()) {
      Path scratch = Files.createTempDirectory("knapbench-profile");
      try {
        return record(classPath, benchmark, scratch);
      } catch (BadInputException e) {
        throw interruption.explainsFailure() ? new BadInputException("interrupted", e) : e;
      } finally {
        Folders.delete(scratch);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot profile: " + AtomicFiles.cause(e), e);
    }
  }

  private Recording record(String classPath, BenchmarkId benchmark, Path scratch)
      throws IOException {
    String java = Utils.getCurrentJvm();
    Path samples = scratch.resolve("samples.jfr");
    Path scores = scratch.resolve("scores.json");
    Optional<String> preferred = sampler.flag(event, samples, java);
    Sampler used = preferred.isPresent() ? sampler : Sampler.JFR;
    String flag = preferred.isPresent() ? preferred.get() : used.flag(event, samples, java).get();

    // With a temporary folder of its own JMH leaves nothing behind, and has a lock of its own.
    List<String> command = new ArrayList<>(List.of(java, "-Djava.io.tmpdir=" + scratch));
    command.addAll(List.of("-cp", classPath, "org.openjdk.jmh.Main"));
    command.addAll(jmhOptions(benchmark, flag));
    command.addAll(List.of("-rf", "json", "-rff", scores.toString()));
    run(command, scratch.resolve("log"), benchmark);

    Stacks stacks = Stacks.of(samples, event, measurement);
    if (event == Event.CPU && stacks.total() == 0) {
      throw new BadInputException(
          "the sampler " + used + " took no samples; try the other one, or a longer time");
    }
    return new Recording(Profile.of(JmhFiles.read(scores).get(0), event, used, stacks), stacks);
  }

  private List<String> jmhOptions(BenchmarkId benchmark, String samplerFlag) {
    List<String> options = new ArrayList<>();
    options.add("^" + Pattern.quote(benchmark.benchmark()) + "$");
    benchmark.params().forEach((name, value) -> options.addAll(List.of("-p", name + "=" + value)));
    options.addAll(List.of("-t", "" + benchmark.threads(), "-f", "1", "-foe", "true"));
    options.addAll(List.of("-bm", "avgt", "-tu", "ns", "-prof", "gc"));
    options.addAll(List.of("-wi", "" + ITERATIONS, "-w", iteration(warmup)));
    options.addAll(List.of("-i", "" + ITERATIONS, "-r", iteration(measurement)));
    // Without these two, samples in inlined code are credited to the nearest safepoint.
    Stream.concat(
            Stream.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints", samplerFlag),
            jvmFlags.stream())
        .forEach(flag -> options.add("-jvmArgsAppend=" + flag));
    return options;
  }

  private static String iteration(Duration all) {
    return all.dividedBy(ITERATIONS).toMillis() + "ms";
  }

  private static void run(List<String> command, Path log, BenchmarkId benchmark)
      throws IOException {
    Process jmh =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (jmh.onExit().join().exitValue() != 0) {
      throw JmhLog.failure(benchmark, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }
  }
}
