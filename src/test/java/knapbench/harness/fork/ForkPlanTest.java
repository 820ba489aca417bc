package knapbench.harness.fork;

import static knapbench.harness.fork.MadeUpIterations.PLAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.Obstacle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.TimeValue;

class ForkPlanTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  @Test
  void jmhGetsWhatTheAuthorStated() throws CommandLineOptionException {
    CommandLineOptions read = new CommandLineOptions(PLAN.jmhOptions().toArray(String[]::new));
    assertThat(read.getWarmupIterations().get()).isEqualTo(5);
    assertThat(read.getWarmupTime().get().convertTo(TimeUnit.MILLISECONDS)).isEqualTo(1000);
    assertThat(read.getMeasurementIterations().get()).isEqualTo(5);
    assertThat(read.getMeasurementTime().get().convertTo(TimeUnit.MILLISECONDS)).isEqualTo(400);
  }

  @Test
  void aChosenWarmUpLeavesTheAuthorsIterations() {
    IterationPlan planned =
        PLAN.with(PLAN.timing().chosen(Optional.of(SECOND), Optional.empty())).iterations();
    assertThat(planned.leastWarmup()).isEqualTo(SECOND);
    assertThat(planned.time()).hasSeconds(2);
  }

  @Test
  void aPlanIsNeverShortenedIntoALongerOne() {
    assertThat(PLAN.shortened().iterations().total()).isLessThan(SECOND.multipliedBy(2));
    ForkPlan patient = PLAN.with(Timing.usual(SECOND.multipliedBy(10), SECOND));
    assertThat(patient.shortened()).isEqualTo(patient);
  }

  @Test
  void whatIsKnownBeforehandRulesTurnsOut() {
    assertThat(PLAN.obstacle()).isEmpty();
    assertThat(MadeUpIterations.plan(JmhMode.SAMPLE).obstacle()).contains(Obstacle.SAMPLED);
    assertThat(
            ForkPlan.of(PLAN.id(), PLAN.entry(), Set.of(Level.Iteration), PLAN.timing()).obstacle())
        .contains(Obstacle.ITERATION_FIXTURE);
    int threads = Runtime.getRuntime().availableProcessors() + 1;
    BenchmarkId crowd = new BenchmarkId("a.B.run", JmhMode.AVGT, threads, Map.of());
    ForkPlan crowded = ForkPlan.of(crowd, PLAN.entry(), Set.of(), PLAN.timing());
    assertThat(crowded.obstacle()).contains(Obstacle.TOO_MANY_THREADS);
    assertThat(crowded.with(ForkPlan.Conduct.SELF_CONTAINED).obstacle()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2_147, 2_148, 86_400_000})
  void jmhReadsAnIterationOfAnyLength(long millis) {
    assertThat(
            TimeValue.fromString(ForkPlan.word(Duration.ofMillis(millis)))
                .convertTo(TimeUnit.MILLISECONDS))
        .isEqualTo(millis);
  }
}
