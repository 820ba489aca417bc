package knapbench.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "12|12.0",
        "0.012345|0.0123",
        "12345|12,300",
        "9.996|10.0",
        "-1.5|-1.50",
        "3e-9|3.00e-09",
        "NaN|-"
      })
  void keepsThreeSignificantDigits(double number, String shown) {
    assertThat(Numbers.significant(number)).isEqualTo(shown);
  }

  @Test
  void roundingUpMovesToTheNextUnit() {
    assertThat(Numbers.nanos(999.4)).isEqualTo("999 ns");
    assertThat(Numbers.nanos(999.6)).isEqualTo("1.00 µs");
    assertThat(Numbers.bytes(193_400)).isEqualTo("193 kB");
  }

  @ParameterizedTest
  @CsvSource({"1.1,+10.0%", "0.95,-5.0%", "0.99999,0.0%", "NaN,-"})
  void aChangeHasASignUnlessItRoundsToZero(double ratio, String shown) {
    assertThat(Numbers.change(ratio)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"400,0.4 s", "42000,42 s", "59600,1 min 00 s", "3720000,1 h 02 min"})
  void clockTimeUsesAtMostTwoUnits(long millis, String shown) {
    assertThat(Numbers.duration(Duration.ofMillis(millis))).isEqualTo(shown);
  }
}
