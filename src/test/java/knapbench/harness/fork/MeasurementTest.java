package knapbench.harness.fork;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTest {
  @ParameterizedTest
  @CsvSource({"AVGT, 250", "THRPT, 160"})
  void aForksCostIsTheMeanOfItsIterationsInTheUnitOfItsMode(JmhMode mode, double nanos) {
    Measurement fork =
        MadeUpIterations.asWritten(
            MadeUpIterations.plan(mode), List.of(), List.of(calm(100), calm(400)));
    assertThat(fork.nanosPerOp()).isCloseTo(nanos, within(1e-9));
  }

  @Test
  void theBytesOfOneSlowOperationAreAllItsOwn() {
    assertThat(Iteration.bytesPerOp(List.of(MadeUpIterations.of(20e6, 24, 0, 0, 0)))).isEqualTo(24);
  }
}
