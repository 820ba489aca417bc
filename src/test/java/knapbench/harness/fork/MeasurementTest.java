package knapbench.harness.fork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  @Test
  void theBytesOfAnIterationFixtureAreTakenOff() {
    long fixture = 4_000_000;
    Iteration turn = MadeUpIterations.of(100, fixture + 24 * 300_000, 0, 0, 0);
    Iteration shortest = MadeUpIterations.of(3_000, fixture + 24 * 10_000, 0, 0, 0);

    assertThat(bytesPerOp(turn, shortest)).isCloseTo(24, within(1e-9));
  }

  @Test
  void anOperationAsLongAsATurnKeepsItsBytesButNotThoseOfJmh() {
    Iteration lean = MadeUpIterations.of(30e6, 900, 0, 0, 0);
    Iteration wasteful = MadeUpIterations.of(30e6, 1_000_000, 0, 0, 0);

    assertThat(bytesPerOp(lean, lean)).isZero();
    assertThat(bytesPerOp(wasteful, wasteful)).isEqualTo(1_000_000);
  }

  @Test
  void coreListsAreReadInAllTheirForms() {
    assertThat(Pinning.parse("0-2,5,8-12:2")).containsExactly(0, 1, 2, 5, 8, 10, 12);
  }

  private static double bytesPerOp(Iteration turn, Iteration shortest) {
    List<Iteration> turns = List.of(turn, turn);
    return new Measurement(MadeUpIterations.PLAN, null, 1, turns, turns, shortest)
        .bytes(turns)
        .perOp();
  }
}
