package knapbench.harness.profile;

import java.time.Duration;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;

/**
 * Runs one fork of a benchmark from any JMH jar under a sampler. Only the samples that follow the
 * warm-up are kept.
 *
 * @param sampler the one to try; {@link Sampler#JFR} stands in for one that does not load
 * @param extras for {@link Event#CPU}
 */
public record Profiler(
    Event event, Sampler sampler, Duration warmup, Duration measurement, Set<Extra> extras) {
  /** What a profile may do beyond the least. */
  public enum Extra {
    /** Describe what the JIT made of the hot methods. */
    COMPILER,
    /** Decode the hottest loops. */
    MACHINE_CODE,
    /** Leave vector methods to be inlined, although their rows then cannot be trusted. */
    INLINED
  }

  /** async-profiler, for 5 seconds after 4 of warm-up. */
  public static Profiler of(Event event) {
    return new Profiler(
        event, Sampler.ASYNC, Duration.ofSeconds(4), Duration.ofSeconds(5), Set.of());
  }

  /**
   * Profiles a benchmark.
   *
   * @throws BadInputException if the benchmark fails or is interrupted
   */
  public Recording record(Side side, BenchmarkId benchmark, Phases phases) {
    try (Workspace workspace = new Workspace()) {
      return workspace.attempt(
          () ->
              new ProfiledFork(
                      this, side, benchmark, phases, workspace, workspace.newFolder("profile"))
                  .record());
    }
  }

  boolean wants(Extra extra) {
    return event == Event.CPU && extras.contains(extra);
  }
}
