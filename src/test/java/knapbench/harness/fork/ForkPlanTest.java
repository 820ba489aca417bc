package knapbench.harness.fork;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

class ForkPlanTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2_147, 2_148, 86_400_000})
  void jmhReadsAnIterationOfAnyLength(long millis) throws CommandLineOptionException {
    BenchmarkId id = new BenchmarkId("a.B.run", JmhMode.AVGT, 1, Map.of());
    ForkPlan plan = ForkPlan.of(id, null, Duration.ofMillis(millis));
    CommandLineOptions read = new CommandLineOptions(plan.jmhOptions().toArray(String[]::new));
    assertThat(read.getMeasurementTime().get().convertTo(TimeUnit.MILLISECONDS)).isEqualTo(millis);
  }
}
