package knapbench.harness.gate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.fork.PairSource;
import knapbench.harness.gate.verdict.Allocation;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;

/** Runs the gate's own scheduler on pairs that are made up or were recorded earlier. */
record Simulation(BiFunction<BenchmarkId, Stage, Pair> pairs) implements PairSource {
  /** Of a pair's iterations. Starting a JVM for each side takes one more. */
  private static final double SECONDS = 3;

  /** No bytes in a million operations. */
  static final Allocation NOTHING = new Allocation(0, 1e6);

  static List<BenchmarkId> suite(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new BenchmarkId("a.B.m" + i, JmhMode.AVGT, 1, Map.of()))
        .toList();
  }

  static ForkResult fork(double cost) {
    return fork(cost, NOTHING, null);
  }

  static ForkResult fork(double cost, Allocation allocation, Long checksum) {
    return new ForkResult(
        Collections.nCopies(3, cost), cost, allocation, checksum, Map.of(), 0, "a JVM");
  }

  static Pair pair(Stage stage, ForkResult base, ForkResult head) {
    return new Pair(inTurns(stage), SECONDS + 1, base, head, null, false, false);
  }

  static Pair identical(Stage stage, ForkResult base, ForkResult head) {
    return new Pair(inTurns(stage), SECONDS + 1, base, head, null, true, false);
  }

  /** As for a benchmark that states no iterations, whose brief pair is its control. */
  static PairSettings inTurns(Stage stage) {
    return new PairSettings(
        Pairing.INTERLEAVED, stage == Stage.BRIEF ? Stage.CONTROL : stage, null);
  }

  /** A whole gate. */
  Comparison run(List<BenchmarkId> suite, GateSettings plan) {
    return run(this, suite, plan);
  }

  static Comparison run(PairSource source, List<BenchmarkId> suite, GateSettings plan) {
    PairScheduler session =
        new PairScheduler(suite.stream().map(Series::of).toList(), suite.size(), plan, source);
    while (session.step()) {}
    RawPairs measured = new RawPairs(suite.size(), 1, 1, session.series());
    return new Comparison(
        "base", "head", plan.thresholds(), measured.verdicts(plan.thresholds()), null, measured);
  }

  @Override
  public Pair measure(Series series, Stage wanted, TimeLimit limit) throws Crash {
    Pair pair = pairs.apply(series.id(), wanted);
    if (pair.seconds() > limit.stalled()) {
      throw new Crash("late", "late", Cause.STUCK, limit.stalled());
    }
    return pair;
  }

  @Override
  public double tryHead(BenchmarkId id, TimeLimit limit) {
    throw new AssertionError("every simulated benchmark is on both sides");
  }

  @Override
  public double seconds(Series series, Stage stage) {
    return SECONDS;
  }
}
