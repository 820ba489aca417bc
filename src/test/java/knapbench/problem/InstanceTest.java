package knapbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import knapbench.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceTest {
  @ParameterizedTest
  @CsvSource({"uncorrelated,-999,999", "weak,-100,100", "strong,100,100"})
  void aGeneratedInstanceFollowsItsFamilyAndHoldsHalfOfItsWeight(
      String family, long leastSurplus, long mostSurplus) {
    Instance instance = Instance.named(family + "-500x7");
    assertThat(instance.items()).isEqualTo(500);
    assertThat(instance.knapsacks()).isEqualTo(7);
    assertThat(instance.totalWeight() / 2 - instance.totalCapacity()).isBetween(0L, 7L);
    for (int item = 0; item < instance.items(); item++) {
      assertThat(instance.weight(item)).isBetween(1L, 1000L);
      assertThat(instance.value(item)).isPositive();
      assertThat(instance.value(item) - instance.weight(item)).isBetween(leastSurplus, mostSurplus);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Q10 | Allowed: Q1, Q2",
        "stong-50x2 | Did you mean 'strong-50x2'?",
        "weak-0x5 | allowed are 1 to 100,000 items and 1 to 255 knapsacks",
        "weak-10x256 | allowed are 1 to 100,000 items and 1 to 255 knapsacks",
        "weak-2000000000000x1 | allowed are 1 to 100,000 items and 1 to 255 knapsacks"
      })
  void aBadNameIsRefusedWithWhatIsAllowed(String name, String message) {
    assertThatThrownBy(() -> Instance.named(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badNumbersAreRefused() {
    long[] two = {1, 2};
    assertThatThrownBy(() -> Instance.of("x", new long[] {1, -2}, two, two))
        .hasMessage("x: weight 2 is -2; it must be 0 or more");
    assertThatThrownBy(() -> Instance.of("x", two, new long[] {1}, two))
        .hasMessage("x: 2 weights but 1 values");
    assertThatThrownBy(() -> Instance.of("x", two, new long[] {1, Long.MAX_VALUE}, two))
        .hasMessage("x: the total value passes the limit of 2^53");
  }

  @Test
  void noArrayGivenOrTakenCanChangeAnInstance() {
    long[] numbers = {1, 2};
    Instance instance = Instance.of("x", numbers, numbers, numbers);
    for (long[] array :
        new long[][] {numbers, instance.weights(), instance.values(), instance.capacities()}) {
      Arrays.fill(array, 9);
    }
    assertThat(new long[] {instance.totalWeight(), instance.totalValue(), instance.totalCapacity()})
        .containsOnly(3);
  }
}
