package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import knapbench.BadInputException;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Impossible settings are bad input, and the message says what is allowed. */
class SettingsTest {
  private static final Settings USUAL = Settings.of(Algorithm.NSGA2);

  @ParameterizedTest
  @CsvSource({
    "moeo-wcd,13",
    "mode,5",
    "mo-pso-mm,2",
    "mo-ring-pso-scd,3",
    "nsga2,2",
    "dn-nsga2,3",
    "random,1"
  })
  void aPopulationTooSmallForTheAlgorithmIsRefused(String name, int smallest) {
    assertRefused(
        "Q1",
        Settings.of(Algorithm.named(name)).withPopulation(smallest - 1),
        "population for "
            + name
            + " must be from "
            + smallest
            + " to 20,000, not "
            + (smallest - 1));
  }

  @Test
  void aBudgetBelowThePopulationIsRefused() {
    assertRefused("Q1", USUAL.withEvaluations(399), "must be from 400 to 1,000,000,000, not 399");
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    assertRefused("Q1", USUAL.withPopulation(Integer.MAX_VALUE), "to 20,000, not 2,147,483,647");
    assertRefused("Q1", USUAL.withEvaluations(Long.MAX_VALUE), "to 1,000,000,000");
    assertRefused("Q1", USUAL.withThreads(0), "threads must be from 1 to 256, not 0");
    assertRefused("Q1", USUAL.withThreads(257), "threads must be from 1 to 256, not 257");
    assertRefused("Q1", USUAL.withArchive(2), "must be from 3 to");
    assertRefused("Q1", USUAL.withArchive(-1), "must be from 3 to");
    assertRefused("weak-10000x1", USUAL.withPopulation(5001), "population x items must be from");
    assertRefused("weak-10000x5", USUAL.withArchive(10_000_000), "archive x items must be from");
    assertRefused("weak-33026x255", USUAL, "items x knapsacks^2 must be from");
  }

  @Test
  void contradictoryVariantsAreRefused() {
    assertRefused(
        "Q1", USUAL.withVariants(Variant.DROP_DUPLICATES, Variant.KEEP_DUPLICATES), "not both");
  }

  @Test
  void unknownNamesAreRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> Algorithm.named("nsga"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("moeo-wcd, mode, mo-pso-mm")
        .hasMessageEndingWith("random");
    assertThatThrownBy(() -> Preset.named("fast"))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("paper, practical");
  }

  @Test
  void theDefaultsAreThePapersSizesInThePracticalPreset() {
    assertThat(USUAL)
        .extracting(
            Settings::preset, Settings::population, Settings::evaluations, Settings::threads)
        .containsExactly(Preset.PRACTICAL, 400, 10_000L, 1);
  }

  private static void assertRefused(String name, Settings settings, String message) {
    Instance instance = Instance.named(name);
    assertThatThrownBy(() -> Search.of(instance, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
