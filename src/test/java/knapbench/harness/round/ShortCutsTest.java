package knapbench.harness.round;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.MadeUpIterations;
import knapbench.harness.fork.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortCutsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0, 0.03, 0", "0, 0.7, 1", "0.03, 0.03, 0", "0.2, 0.1, 200", "-0.2, 0.1, 200"})
  void aPauseThatMattersIsToldFromNoise(double effect, double noise, long inTwoHundred) {
    long found =
        Stream.generate(
                () ->
                    DoubleStream.generate(() -> random.nextGaussian(effect, noise))
                        .limit(30)
                        .toArray())
            .limit(200)
            .filter(ShortCuts::feelsPauses)
            .count();
    assertThat(found).isCloseTo(inTwoHundred, within(1L));
  }

  @ParameterizedTest
  @CsvSource({"10, true", "150, false"})
  void aControlIsSteadyIfOnlyItsFirstMomentsDiffer(int firstPhase, boolean steady) {
    List<Iteration> warmup =
        IntStream.range(0, 250).mapToObj(i -> calm(i < firstPhase ? 100 : 300)).toList();
    Measurement control =
        MadeUpIterations.asWritten(MadeUpIterations.PLAN, warmup, List.of(calm(300)));
    assertThat(ShortCuts.wasSteady(control)).isEqualTo(steady);
  }

  @Test
  void aControlMayStrayAsFarAsTheOtherRoundsDo() {
    assertThat(ShortCuts.agrees(0.08, new double[] {0, 0.01, -0.01, 0})).isFalse();
    assertThat(ShortCuts.agrees(0.03, new double[] {0, 0, 0, 0})).isTrue();
    assertThat(ShortCuts.agrees(0.3, new double[] {0, 0.25, 0, 0})).isTrue();
  }
}
