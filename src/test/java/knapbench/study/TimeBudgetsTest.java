package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import knapbench.algorithm.AnyAlgorithm;
import org.junit.jupiter.api.Test;

/** The times are made up, so nothing here depends on the machine's speed. */
class TimeBudgetsTest {
  @Test
  void theBudgetFitsACostThatGrowsInTheCourseOfARun() {
    long budget =
        TimeBudgets.fit(evaluations -> (long) Math.pow((double) evaluations, 1.5), 100, 1e9);
    assertThat(budget).isCloseTo(1_000_000, withinPercentage(1));
    assertThat(budget % 100).isZero();
  }

  @Test
  void aBudgetStaysBetweenOnePopulationAndTheLimit() {
    assertThat(TimeBudgets.fit(evaluations -> 1_000_000 * evaluations, 400, 1e6)).isEqualTo(400);
    assertThat(TimeBudgets.fit(evaluations -> 1, 400, 1e6)).isEqualTo(AnyAlgorithm.MAX_EVALUATIONS);
  }
}
