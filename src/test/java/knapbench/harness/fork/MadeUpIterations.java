package knapbench.harness.fork;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Usage;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;

/** Iterations of 30 ms with chosen figures. */
final class MadeUpIterations {
  static final long NANOS = ForkPlan.TURN.toNanos();
  static final ForkPlan PLAN = plan();

  private MadeUpIterations() {}

  static Iteration calm(double nanosPerOp) {
    return of(nanosPerOp, 500, 0, 0, 0);
  }

  /**
   * An iteration in which the JVM did more than run the benchmark.
   *
   * @param unaccounted the share of a core that no Java thread accounts for
   * @param compiled the length of the compilations that ended, as a share of the iteration
   */
  static Iteration of(
      double nanosPerOp, long bytes, long growth, double unaccounted, double compiled) {
    Usage usage =
        new Usage(
            0,
            NANOS,
            bytes,
            NANOS,
            0,
            (long) (NANOS * (1 + unaccounted)),
            (long) (NANOS * compiled),
            0,
            0,
            0,
            0);
    Report report =
        new Report(Math.round(NANOS / nanosPerOp), nanosPerOp, Map.of(), Map.of(), usage);
    return new Iteration(PLAN, TimeUnit.NANOSECONDS, ForkPlan.TURN, report, growth, 0, 1);
  }

  private static ForkPlan plan() {
    JarBenchmarks listing = JarBenchmarks.ofThisJvm();
    BenchmarkId id = new BenchmarkId(listing.names().get(0), JmhMode.AVGT, 1, Map.of());
    return ForkPlan.of(id, listing.entry(id), ForkPlan.TURN);
  }
}
