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
    long budget =
        TimeBudgets.fit(
            evaluations -> new Cost((long) Math.pow((double) evaluations, 1.5), 0), 100, 1e9);
    assertThat(budget).isCloseTo(1_000_000, withinPercentage(1));
    assertThat(budget % 100).isZero();
  }

  @Test
  void slowRunsThatStillAllocateDoNotCount() {
    long compiled = System.nanoTime() + 600_000_000;
    LongFunction<Cost> run =
        evaluations ->
            System.nanoTime() < compiled
                ? new Cost(50 * evaluations, 50 * evaluations)
                : new Cost(evaluations, 0);
    assertThat(TimeBudgets.fit(run, 100, 1e6)).isEqualTo(1_000_000);
  }

  @Test
  void equalAlgorithmsGetEqualBudgetsOnAMachineThatHalvesItsSpeed() {
    AtomicInteger made = new AtomicInteger();
    LongFunction<Cost> run =
        evaluations -> new Cost(evaluations * (made.getAndIncrement() < 50 ? 1 : 2), 0);
    assertThat(TimeBudgets.inTurns(List.of(run, run), new long[] {1_000_000, 500_000}, 100, 1e6))
        .containsExactly(707_100, 707_100);
  }

  @Test
  void aBudgetStaysBetweenOnePopulationAndTheLimit() {
    assertThat(TimeBudgets.fit(evaluations -> new Cost(1_000_000 * evaluations, 0), 400, 1e6))
        .isEqualTo(400);
    assertThat(TimeBudgets.fit(evaluations -> new Cost(1, 0), 400, 1e6))
        .isEqualTo(AnyAlgorithm.MAX_EVALUATIONS);
  }
}
