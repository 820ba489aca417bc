package knapbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReplacementsTest {
  /** A fork that settles after so many replacements. */
  private static final class SlowToSettle implements Replacements.Fork {
    private final int needed;
    private int replaced;

    SlowToSettle(int needed) {
      this.needed = needed;
    }

    @Override
    public Optional<String> fault() {
      return replaced < needed ? Optional.of("had not settled") : Optional.empty();
    }

    @Override
    public void replace(String fault) {
      replaced++;
    }
  }

  @Test
  void aFaultyReplacementIsReplacedWhileAnyAreLeft() {
    SlowToSettle sound = new SlowToSettle(0);
    SlowToSettle slow = new SlowToSettle(3);
    new Replacements(40).replaceAllFaulty(List.of(sound, slow));
    assertThat(List.of(sound.replaced, slow.replaced)).containsExactly(0, 3);
  }

  @Test
  void aForkThatNeverSettlesTakesOnlyWhatTheOthersLeave() {
    SlowToSettle never = new SlowToSettle(Integer.MAX_VALUE);
    SlowToSettle later = new SlowToSettle(2);
    Replacements replacements = new Replacements(48);
    replacements.replaceIfFaulty(never);
    assertThat(never.replaced).isEqualTo(1);
    replacements.replaceAllFaulty(List.of(never, later));
    assertThat(List.of(never.replaced, later.replaced)).containsExactly(4, 2);
  }

  @Test
  void theShortestRunMayReplaceTwoForks() {
    SlowToSettle never = new SlowToSettle(Integer.MAX_VALUE);
    new Replacements(1).replaceAllFaulty(List.of(never));
    assertThat(never.replaced).isEqualTo(2);
  }
}
