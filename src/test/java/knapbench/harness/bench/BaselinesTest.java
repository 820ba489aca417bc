package knapbench.harness.bench;

import static knapbench.harness.results.MadeUpResults.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import knapbench.BadInputException;
import knapbench.harness.results.JmhResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
  private static final List<JmhResult> RESULTS =
      List.of(
          result("p.Sort.quick size=10", 1, 10, 11),
          result("p.Sort.radix size=10", 1, 20, 22),
          result("p.Sort.quick size=900", 1, 400, 440),
          result("p.Sort.radix size=900", 1, 100, 110),
          result("p.Sort.radix size=900", 2, 100, 110),
          result("p.Other.copy size=10", 1, 1, 1.1));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "; Sort.radix size=10 0.5 quick|Sort.quick size=900 0.25 radix",
        "quick; Sort.radix size=10 0.5 quick|Sort.radix size=900 4.0 quick",
        "Other.copy; Sort.quick size=10 0.1 Other.copy|Sort.radix size=10 0.05 Other.copy",
        "size=10; Sort.quick size=900 0.025 size=10|Sort.radix size=900 0.2 size=10"
      })
  void aResultIsSetAgainstTheBaselineThatAgreesInAllElse(String choice, String expected) {
    assertThat(Baselines.of(choice).speedups(RESULTS))
        .extracting(s -> s.subject().label() + " " + (float) s.ratio() + " " + s.against())
        .containsExactly(expected.split("\\|", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"uick", "copy", "size=11", "length=10"})
  void aBaselineThatGivesNoRatioIsRefused(String choice) {
    assertThatThrownBy(
            () -> Baselines.requireUsed(choice, RESULTS.stream().map(JmhResult::id).toList()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--baseline " + choice);
  }
}
