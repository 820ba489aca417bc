package knapbench.study;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.harness.Tuning;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Finds the evaluations that fit into a time, once the JIT has compiled the algorithms.
 *
 * <p>The cost of an evaluation changes in the course of a run, so whole runs are timed, each with
 * the budget that the one before suggests. The algorithms take turns, so that all feel the
 * machine's drift alike.
 */
final class TimeBudgets {
  /** A budget is at most so many times the one before, so that no run takes far too long. */
  private static final double GROWTH = 4;

  /** Vector code that allocates more bytes a nanosecond than this is not compiled yet. */
  private static final double BOXING = 0.02;

  /** After so long, the algorithms are measured as they are. */
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  /**
   * The turns that count take about so long on one instance, within these bounds on their number.
   */
  private static final double TURNS_NANOS = 10e9;

  private static final int FEWEST_TURNS = 3;
  private static final int MOST_TURNS = 50;

  /** Of one run; the bytes are those that compiled code would not allocate. */
  record Cost(long nanos, long bytes, long evaluations) {}

  private TimeBudgets() {}

  /** The budgets of every algorithm in a round, by {@link Round#budgetKey}. */
  static Map<String, Long> measure(Round round, long millis) {
    List<AnyAlgorithm> algorithms = round.protocol().algorithms();
    long turns = Math.round(TURNS_NANOS / 1e6 / millis / algorithms.size());
    long[] fitted =
        fit(
            runs(round),
            round.protocol().population(),
            1e6 * millis,
            Math.max(FEWEST_TURNS, Math.min(MOST_TURNS, turns)));
    Map<String, Long> budgets = new TreeMap<>();
    for (int a = 0; a < fitted.length; a++) {
      budgets.put(round.budgetKey(algorithms.get(a)), fitted[a]);
    }
    return budgets;
  }

  /** Runs the algorithms until they are compiled. */
  static void warmUp(Round round, long millis) {
    fit(runs(round), round.protocol().population(), 1e6 * millis, 1);
  }

  /**
   * For each kind of run, the median of the budgets that so many warm turns suggest, in whole
   * populations. A turn is warm by the rules for a fork: no boxed vectors, and calm compilers.
   */
  static long[] fit(List<LongFunction<Cost>> runs, int population, double nanos, long turns) {
    long started = System.nanoTime();
    long[] budgets = new long[runs.size()];
    Arrays.fill(budgets, population);
    List<long[]> suggested = new ArrayList<>();
    while (suggested.size() < turns) {
      long opened = System.nanoTime();
      long others = otherThreadsNanos();
      boolean boxes = false;
      List<long[]> stretch = new ArrayList<>();
      do {
        boolean fits = true;
        for (int a = 0; a < budgets.length; a++) {
          Cost cost = runs.get(a).apply(budgets[a]);
          boxes |= cost.bytes() > BOXING * cost.nanos();
          double factor = factor(cost, budgets[a], nanos);
          long next = whole(budgets[a] * factor, population);
          // Only a run of about the right length counts, or one that can be no longer.
          fits &= factor < GROWTH || next == budgets[a];
          budgets[a] = next;
        }
        if (fits && stretch.size() < turns) {
          stretch.add(budgets.clone());
        }
      } while (System.nanoTime() - opened < Tuning.CALM.toNanos());
      long now = System.nanoTime();
      boolean isWarm = !boxes && otherThreadsNanos() - others < Tuning.COMPILING * (now - opened);
      if (isWarm || now - started > PATIENCE_NANOS) {
        suggested.addAll(stretch);
      }
    }
    return IntStream.range(0, budgets.length)
        .mapToDouble(
            a ->
                Median.withDefaults()
                    .evaluate(suggested.stream().mapToDouble(turn -> (double) turn[a]).toArray()))
        .mapToLong(median -> whole(median, population))
        .toArray();
  }

  /** What a run suggests multiplying its budget by. */
  private static double factor(Cost cost, long budget, double nanos) {
    // A larger budget would only reserve more memory for a run that leaves most of this one unused.
    boolean stopsEarly = GROWTH * cost.evaluations() < budget;
    return Math.min(stopsEarly ? 1 : GROWTH, nanos / Math.max(1, cost.nanos()));
  }

  /** Each goes through the study's seeds. */
  private static List<LongFunction<Cost>> runs(Round round) {
    return round.protocol().algorithms().stream()
        .<LongFunction<Cost>>map(
            algorithm -> {
              AtomicInteger made = new AtomicInteger();
              return evaluations ->
                  round
                      .withSeed(1 + made.getAndIncrement() % round.protocol().runs())
                      .time(algorithm, evaluations);
            })
        .toList();
  }

  private static long whole(double evaluations, int population) {
    return population
        * Math.max(
            1,
            Math.min(
                AnyAlgorithm.MAX_EVALUATIONS / population, Math.round(evaluations / population)));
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
