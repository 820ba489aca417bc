package knapbench.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import org.junit.jupiter.api.Test;

class PairSettingsTest {
  private static final PairSettings FIRST = PairSettings.first(Pairing.INTERLEAVED, 1);

  @Test
  void onlyAForkThatIsSlowToWarmUpIsMeasuredForLonger() {
    assertThat(FIRST.time(1)).hasMillis(600);
    assertThat(FIRST.time(2.2)).hasMillis(600);
    assertThat(FIRST.time(6)).hasMillis(2_500);
    assertThat(FIRST.atWarmest().time(8)).hasMillis(600);
  }

  @Test
  void theLongestPairFitsTheTimeThatItIsAllowed() {
    assertThat(FIRST.time(60)).hasMillis(3_500);
    assertThat(FIRST.seconds() + FIRST.extraSeconds()).isCloseTo(2 * (8 + 3.5), within(1e-9));
  }
}
