package knapbench.harness.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangePointsTest {
  private static final int SERIES = 500;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a lasting step,        100 101 99 100 120 121 119,                 4",
    "a step and its revert, 100 101 99 150 151 149 100 99 101,          3 6",
    "a step past a spike,   100 101 300 100 99 100 80 81 80 79,         6",
    "one spike,             100 101 99 100 900 100 101 99,              ''",
    "two readings high,     100 101 99 150 150 100 101 99,              ''",
    "not lasting yet,       100 101 99 100 101 150 150,                 ''",
    "under 5%,              100 100 100 100 100 104 104 104 104 104,    ''",
    "too short to tell,     100 100 200 200 200,                        ''"
  })
  void marksOnlyShiftsThatLast(String shape, String costs, String expected) {
    double[] series = Arrays.stream(costs.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(shifts(series).stream().map(String::valueOf))
        .as(shape)
        .containsExactly(expected.isEmpty() ? new String[0] : expected.split(" "));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 10, 30, 100})
  void noiseWithASpikeIsSeldomTakenForAShift(int length) {
    assertThat(share(length, i -> i == length / 2 ? 2 : 1, found -> !found.isEmpty()))
        .isLessThanOrEqualTo(0.02);
  }

  @Test
  void aShiftOfATenthIsFoundWithinAReadingOfItsPlace() {
    assertThat(
            share(
                30,
                i -> i < 20 ? 1 : 1.1,
                found -> found.size() == 1 && Math.abs(found.get(0) - 20) <= 1))
        .isGreaterThanOrEqualTo(0.9);
  }

  /** The share of seeded series, with 3% noise around the levels, whose shifts pass the test. */
  private static double share(
      int length, IntToDoubleFunction level, Predicate<List<Integer>> test) {
    Random random = new Random(1);
    int passed = 0;
    for (int series = 0; series < SERIES; series++) {
      double[] costs =
          IntStream.range(0, length)
              .mapToDouble(i -> level.applyAsDouble(i) * Math.exp(0.03 * random.nextGaussian()))
              .toArray();
      passed += test.test(shifts(costs)) ? 1 : 0;
    }
    return (double) passed / SERIES;
  }

  private static List<Integer> shifts(double[] costs) {
    List<Integer> edges = ChangePoints.edges(costs);
    return edges.subList(1, edges.size() - 1);
  }
}
