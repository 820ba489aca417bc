package knapbench.harness.fork;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WarmupTest {
  private static final Warmup RULE = Warmup.of(Duration.ofMillis(600), Warmup.Allocating.ALLOWED);
  private static final int LEAST = 20;
  private static final int CALM = 7;

  @Test
  void aCalmForkTakesTheLeast() {
    assertThat(warmUp(RULE, i -> calm(100))).hasSize(LEAST);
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
    Warmup strict = Warmup.of(RULE.least(), Warmup.Allocating.FORBIDDEN);
    List<Iteration> boxing = warmUp(strict, i -> MadeUpIterations.of(100, 1 << 20, 0, 0, 0));

    assertThat(boxing).hasSize(Warmup.MOST * LEAST);
    assertThat(strict.failed(boxing)).isTrue();
    assertThat(RULE.failed(boxing)).isFalse();
    assertThat(strict.failed(warmUp(strict, i -> calm(100)))).isFalse();
  }

  private static List<Iteration> warmUp(Warmup rule, IntFunction<Iteration> next) {
    List<Iteration> done = new ArrayList<>();
    do {
      done.add(next.apply(done.size()));
    } while (!rule.isOver(done));
    return done;
  }
}
