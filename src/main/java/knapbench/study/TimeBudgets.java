package knapbench.study;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import knapbench.algorithm.AnyAlgorithm;

/**
 * Finds the evaluations that fit into a time, once the JIT has compiled an algorithm.
 *
 * <p>The cost of an evaluation changes in the course of a run, so whole runs are timed, each with
 * the budget that the one before suggests.
 */
final class TimeBudgets {
  /** A budget is at most so many times the one before, so that no run takes far too long. */
  private static final double GROWTH = 4;

  /**
   * A rough budget is the median of at least so many runs, which last at least so long together.
   */
  private static final int RUNS = 3;

  private static final long WINDOW_NANOS = 400_000_000;

  /** The compilers count as busy if other threads ran for more than this share of the time. */
  private static final double BUSY = 0.25;

  /** After so long, an algorithm is measured as it is. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  /** Vector code that allocates more bytes a nanosecond than this is not compiled yet. */
  private static final double BOXING = 0.02;

  /** The turns on one instance take about so long, or are at most so many. */
  private static final double TURNS_NANOS = 10e9;

  private static final int MOST_TURNS = 50;

  /** Of one run; the bytes are those that compiled code would not allocate. */
  record Cost(long nanos, long bytes) {}

  private TimeBudgets() {}

  /**
   * The budgets of every algorithm in a round, by {@link Round#budgetKey}.
   *
   * @param progress told each algorithm and instance when it is warm
   */
  static Map<String, Long> measure(Round round, long millis, Consumer<String> progress) {
    List<AnyAlgorithm> algorithms = round.protocol().algorithms();
    int population = round.protocol().population();
    long[] rough = warmUp(round, millis, progress);
    List<LongFunction<Cost>> runs = algorithms.stream().map(one -> runs(round, one)).toList();
    long[] fitted = inTurns(runs, rough, population, 1e6 * millis);
    Map<String, Long> budgets = new TreeMap<>();
    for (int a = 0; a < fitted.length; a++) {
      budgets.put(round.budgetKey(algorithms.get(a)), fitted[a]);
    }
    return budgets;
  }

  /** Runs each algorithm until it is compiled, and returns rough budgets. */
  static long[] warmUp(Round round, long millis, Consumer<String> progress) {
    List<AnyAlgorithm> algorithms = round.protocol().algorithms();
    long[] rough = new long[algorithms.size()];
    for (int a = 0; a < rough.length; a++) {
      rough[a] = fit(runs(round, algorithms.get(a)), round.protocol().population(), 1e6 * millis);
      progress.accept(algorithms.get(a) + " on " + round.subject().facts().name());
    }
    return rough;
  }

  /**
   * Corrects rough budgets by the geometric means of runs that take turns. A machine's speed
   * drifts, and all algorithms thus feel that alike.
   */
  static long[] inTurns(List<LongFunction<Cost>> runs, long[] rough, int population, double nanos) {
    long turns =
        Math.max(RUNS, Math.min(MOST_TURNS, Math.round(TURNS_NANOS / nanos / rough.length)));
    double[] logs = new double[rough.length];
    for (int turn = 0; turn < turns; turn++) {
      for (int a = 0; a < rough.length; a++) {
        logs[a] += Math.log(nanos / Math.max(1, runs.get(a).apply(rough[a]).nanos())) / turns;
      }
    }
    return IntStream.range(0, rough.length)
        .mapToLong(
            a -> population * generations(rough[a] * Math.exp(logs[a]) / population, population))
        .toArray();
  }

  /** The whole populations for which a run, given its evaluations, takes nearest to the time. */
  static long fit(LongFunction<Cost> run, int population, double nanos) {
    long started = System.nanoTime();
    long generations = 1;
    while (true) {
      long opened = System.nanoTime();
      long others = otherThreadsNanos();
      boolean boxes = false;
      LongList window = new LongArrayList();
      while (window.size() < RUNS || System.nanoTime() - opened < WINDOW_NANOS) {
        Cost cost = run.apply(generations * population);
        boxes |= cost.bytes() > BOXING * cost.nanos();
        double factor = nanos / Math.max(1, cost.nanos());
        boolean longest = generations == AnyAlgorithm.MAX_EVALUATIONS / population;
        generations = generations(generations * Math.min(GROWTH, factor), population);
        // Only a run of about the right length counts, or one that can be no longer.
        if (factor < GROWTH || longest) {
          window.add(generations);
        }
      }
      long now = System.nanoTime();
      boolean isWarm = !boxes && otherThreadsNanos() - others < BUSY * (now - opened);
      if (isWarm || now - started > PATIENCE_NANOS) {
        return population * window.longStream().sorted().toArray()[window.size() / 2];
      }
    }
  }

  private static LongFunction<Cost> runs(Round round, AnyAlgorithm algorithm) {
    return evaluations -> round.time(algorithm, evaluations);
  }

  private static long generations(double wanted, int population) {
    return Math.max(1, Math.min(AnyAlgorithm.MAX_EVALUATIONS / population, Math.round(wanted)));
  }

  /** The JVM counts a compilation only at its end, but its processor time shows at once. */
  private static long otherThreadsNanos() {
    long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(all -> all.toNanos() - own)
        .orElse(0L);
  }
}
