package knapbench.harness.fork;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import knapbench.harness.Tuning;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Level;

class WarmupTest {
  private static final ForkPlan RULE = MadeUpIterations.PLAN.shortened();
  private static final int LEAST = 30;
  private static final int CALM = 10;

  @Test
  void anAuthorsCountHoldsHoweverCalmOrBusyTheForkIs() {
    assertThat(warmUp(MadeUpIterations.PLAN, i -> calm(100))).hasSize(5);
    assertThat(warmUp(MadeUpIterations.PLAN, i -> MadeUpIterations.of(100, 0, 0, 1, 1))).hasSize(5);
  }

  @Test
  void aCalmForkTakesTheLeast() {
    assertThat(warmUp(RULE, i -> calm(100))).hasSize(LEAST);
  }

  @Test
  void theTimeOfAGroupsSlowMemberCountsButNotThatOfAFixture() {
    ForkPlan withFixture = MadeUpIterations.plan(JmhMode.AVGT, Level.Invocation).shortened();

    assertThat(warmUp(RULE, i -> MadeUpIterations.overrunning(RULE, 6))).hasSize(LEAST / 6);
    assertThat(warmUp(withFixture, i -> MadeUpIterations.overrunning(withFixture, 6)))
        .hasSize(LEAST);
  }

  @Test
  void aLongCompilationIsWaitedFor() {
    // Many end in the first 10 iterations, and one goes on up to the 50th.
    assertThat(warmUp(RULE, i -> MadeUpIterations.of(100, 0, 0, i < 50 ? 1 : 0, i < 10 ? 1 : 0)))
        .hasSizeBetween(50, 50 + CALM);
  }

  @Test
  void aBusyCollectorIsNoCompiler() {
    assertThat(warmUp(RULE, i -> MadeUpIterations.of(100, 1 << 20, 0, 0.5, 0))).hasSize(LEAST);
  }

  @Test
  void aGrowingHeapIsNotWarmButOtherGrowingMemoryIs() {
    assertThat(warmUp(RULE, i -> MadeUpIterations.of(100, 8 << 20, i < 40 ? 8 << 20 : 0, 0, 0)))
        .hasSize(40 + CALM);
    assertThat(warmUp(RULE, i -> MadeUpIterations.of(100, 500, 8 << 20, 0, 0))).hasSize(LEAST);
  }

  @Test
  void codeThatMustNotAllocateGetsTheMostAndThenFails() {
    ForkPlan strict = RULE.with(ForkPlan.Conduct.ALLOCATION_FREE);
    List<Iteration> boxing = warmUp(strict, i -> MadeUpIterations.of(100, 1 << 20, 0, 0, 0));

    assertThat(boxing).hasSize(Tuning.LONGEST_WARMUP * LEAST);
    assertThat(Warmup.failed(strict, boxing)).isTrue();
    assertThat(Warmup.failed(RULE, boxing)).isFalse();
    assertThat(Warmup.failed(strict, warmUp(strict, i -> calm(100)))).isFalse();
  }

  private static List<Iteration> warmUp(ForkPlan rule, IntFunction<Iteration> next) {
    List<Iteration> done = new ArrayList<>();
    do {
      done.add(next.apply(done.size()));
    } while (!Warmup.isOver(rule, done));
    return done;
  }
}
