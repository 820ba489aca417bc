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
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;

/** Runs the gate's own session on pairs that are made up or were recorded earlier. */
record Simulation(BiFunction<BenchmarkId, PairSettings, Pair> pairs) implements PairSource {
  /** Starting a JVM for each side. */
  private static final double OVERHEAD_SECONDS = 1;

  /** JMH's own bytes in an iteration of a million operations. */
  static final Allocation NOTHING = new Allocation(500, 1e6);

  static List<BenchmarkId> suite(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new BenchmarkId("a.B.m" + i, JmhMode.AVGT, 1, Map.of()))
        .toList();
  }

  static ForkResult fork(double cost) {
    return fork(cost, NOTHING, null);
  }

  static ForkResult fork(double cost, Allocation allocation, Long checksum) {
    List<Double> costs = Collections.nCopies(3, cost);
    return new ForkResult(costs, costs, allocation, 0, checksum, Map.of(), 1, 1, "a JVM");
  }

  static ForkResult fork(List<Double> costs) {
    return new ForkResult(costs, costs, NOTHING, 0, null, Map.of(), 1, 1, "a JVM");
  }

  static Pair pair(PairSettings recipe, ForkResult base, ForkResult head) {
    return new Pair(recipe, recipe.seconds() + OVERHEAD_SECONDS, base, head, null, false, false);
  }

  static Pair identical(PairSettings recipe, ForkResult base, ForkResult head) {
    return new Pair(recipe, recipe.seconds() + OVERHEAD_SECONDS, base, head, null, true, false);
  }

  /** A whole gate. */
  Comparison run(List<BenchmarkId> suite, GateSettings plan) {
    PairScheduler session =
        new PairScheduler(suite.stream().map(Series::of).toList(), suite.size(), plan, this);
    while (session.step()) {}
    RawPairs measured = new RawPairs(suite.size(), 1, 1, session.series());
    return new Comparison(
        "base", "head", plan.thresholds(), measured.verdicts(plan.thresholds()), null, measured);
  }

  @Override
  public Pair measure(BenchmarkId id, PairSettings recipe, TimeLimit limit) throws Crash {
    Pair pair = pairs.apply(id, recipe);
    if (pair.seconds() > limit.stalled()) {
      throw new Crash("late", "late", Cause.STUCK, limit.stalled());
    }
    return pair;
  }

  @Override
  public double tryHead(BenchmarkId id, PairSettings recipe, TimeLimit limit) {
    throw new AssertionError("every simulated benchmark is on both sides");
  }
}
