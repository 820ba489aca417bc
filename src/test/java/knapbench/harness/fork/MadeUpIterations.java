package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import knapbench.harness.Tuning;
import knapbench.harness.fork.agent.Messages.Loop;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Usage;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.openjdk.jmh.annotations.Level;

/** Iterations of one turn's length with chosen figures. */
public final class MadeUpIterations {
  public static final long NANOS = Tuning.TURN.toNanos();

  /** Of a benchmark that states 5 warm-up iterations of a second, and 5 of 400 ms. */
  public static final ForkPlan PLAN = plan(JmhMode.AVGT);

  private MadeUpIterations() {}

  public static Iteration calm(double nanosPerOp) {
    return of(nanosPerOp, 0, 0, 0, 0);
  }

  /** One whose thread waited for a core for this share of its time. */
  public static Iteration delayed(double nanosPerOp, double share) {
    return new Iteration(
        PLAN,
        TimeUnit.NANOSECONDS,
        Tuning.TURN,
        calm(nanosPerOp).report(),
        0,
        (long) (share * NANOS));
  }

  /**
   * An iteration in which the JVM did more than run the benchmark.
   *
   * @param unaccounted the share of a core that no Java thread accounts for
   * @param compiled the length of the compilations that ended, as a share of the iteration
   */
  public static Iteration of(
      double nanosPerOp, long bytes, long growth, double unaccounted, double compiled) {
    Usage usage =
        new Usage(
            0,
            NANOS,
            new Loop(List.of("1"), bytes, NANOS, NANOS, 0),
            0,
            NANOS,
            0,
            (long) (NANOS * (1 + unaccounted)),
            (long) (NANOS * compiled),
            0,
            0,
            0,
            0,
            0,
            0);
    long ops = Math.round(NANOS / nanosPerOp);
    Report report = new Report(ops, ops, nanosPerOp, Map.of(), Map.of(), usage);
    return new Iteration(PLAN, TimeUnit.NANOSECONDS, Tuning.TURN, report, growth, 0);
  }

  /** One whose score accounts for a turn, although its timed loop lasted so many. */
  static Iteration overrunning(ForkPlan plan, int turns) {
    long time = turns * NANOS;
    Loop loop = new Loop(List.of("1"), 0, time, 0, 1);
    Usage usage = new Usage(0, time, loop, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    Report report = new Report(1, 1, (double) NANOS, Map.of(), Map.of(), usage);
    return new Iteration(plan, TimeUnit.NANOSECONDS, Tuning.TURN, report, 0, 0);
  }

  /** A fork that ran these as written. */
  public static Measurement asWritten(ForkPlan plan, List<Iteration> warmup, List<Iteration> all) {
    return new Measurement(plan, null, warmup, all, all.stream().map(List::of).toList(), all);
  }

  static ForkPlan plan(JmhMode mode, Level... fixtures) {
    JarBenchmarks listing = JarBenchmarks.ofThisJvm();
    BenchmarkId id = new BenchmarkId(listing.names().get(0), mode, 1, Map.of());
    Timing timing = Timing.usual(Duration.ofMillis(600), Duration.ofSeconds(1));
    return ForkPlan.of(id, listing.entry(id), Set.of(fixtures), timing);
  }
}
