package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.study.TimeBudgets.Cost;
import org.junit.jupiter.api.Test;

/** The times are made up, so nothing here depends on the machine's speed. */
class TimeBudgetsTest {
  @Test
  void theBudgetFitsACostThatGrowsInTheCourseOfARun() {
    long budget = fit(made -> new Cost((long) Math.pow((double) made, 1.5), 0, made), 100, 1e9);
    assertThat(budget).isCloseTo(1_000_000, withinPercentage(1));
    assertThat(budget % 100).isZero();
  }

  @Test
  void slowRunsThatStillAllocateDoNotCount() {
    long compiled = System.nanoTime() + 600_000_000;
    assertThat(
            fit(
                made ->
                    System.nanoTime() < compiled
                        ? new Cost(50 * made, 50 * made, made)
                        : new Cost(made, 0, made),
                100,
                1e6))
        .isEqualTo(1_000_000);
  }

  @Test
  void equalAlgorithmsGetEqualBudgetsOnAMachineThatHalvesItsSpeed() {
    AtomicInteger runs = new AtomicInteger();
    LongFunction<Cost> run =
        made -> new Cost(made * (runs.getAndIncrement() < 30 ? 1 : 2), 0, made);
    assertThat(TimeBudgets.fit(List.of(run, run), 100, 1e6, 50)).containsExactly(500_000, 500_000);
  }

  @Test
  void aBudgetStaysBetweenOnePopulationAndTheLimit() {
    assertThat(fit(made -> new Cost(1_000_000 * made, 0, made), 400, 1e6)).isEqualTo(400);
    assertThat(fit(made -> new Cost(1, 0, made), 400, 1e6)).isEqualTo(AnyAlgorithm.MAX_EVALUATIONS);
  }

  @Test
  void anOptimiserThatStopsEarlyGetsNoBudgetThatItWouldNotUse() {
    assertThat(fit(made -> new Cost(10, 0, 10), 400, 1e6)).isEqualTo(400);
  }

  private static long fit(LongFunction<Cost> run, int population, double nanos) {
    return TimeBudgets.fit(List.of(run), population, nanos, 50)[0];
  }
}
