package knapbench.study;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongFunction;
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

  /** The result is the median of at least so many runs, which last at least so long together. */
  private static final int RUNS = 3;

  private static final long WINDOW_NANOS = 400_000_000;

  /** The compilers count as busy if other threads ran for more than this share of the time. */
  private static final double BUSY = 0.25;

  /** After so long, an algorithm is measured as it is. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  /** Vector code that allocates more bytes a nanosecond than this is not compiled yet. */
  private static final double BOXING = 0.02;

  /** Three of the ticks in which the system counts processor time. */
  private static final long PAUSE_NANOS = 30_000_000;

  private static final int MOST_PAUSES = 30;

  /** Of one run; the bytes are those that compiled code would not allocate. */
  record Cost(long nanos, long bytes) {}

  private TimeBudgets() {}

  /**
   * The budgets of every algorithm in some rounds, by {@link Round#budgetKey}.
   *
   * @param progress told each algorithm and instance when it is done
   */
  static Map<String, Long> measure(List<Round> rounds, long millis, Consumer<String> progress) {
    Map<String, Long> budgets = new TreeMap<>();
    for (Round round : rounds) {
      for (AnyAlgorithm algorithm : round.protocol().algorithms()) {
        int population = round.protocol().population();
        budgets.put(
            round.budgetKey(algorithm),
            fit(evaluations -> round.time(algorithm, evaluations), population, 1e6 * millis));
        progress.accept(algorithm + " on " + round.subject().facts().name());
      }
    }
    return budgets;
  }

  /** The whole populations for which a run, given its evaluations, takes nearest to the time. */
  static long fit(LongFunction<Cost> run, int population, double nanos) {
    long most = AnyAlgorithm.MAX_EVALUATIONS / population;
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
        boolean longest = generations == most;
        generations =
            Math.max(1, Math.min(most, Math.round(generations * Math.min(GROWTH, factor))));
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

  /**
   * Lets the JIT finish with the code that judged and stored the last run, since it slows the next.
   */
  static void awaitIdleCompilers() {
    for (int pause = 0; pause < MOST_PAUSES; pause++) {
      long others = otherThreadsNanos();
      LockSupport.parkNanos(PAUSE_NANOS);
      if (otherThreadsNanos() - others < PAUSE_NANOS / 2) {
        return;
      }
    }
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
