package knapbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class TableTest {
  private final Table table = new Table().left("Item").right("kg");

  @Test
  void alignsWordsLeftAndNumbersRightByTheirWidthOnScreen() {
    assertThat(table.row("tent", 1200).row("地図", 5).text())
        .isEqualTo("Item    kg\n----  ----\ntent  1200\n地図     5\n");
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(table.row("a\033[2J\nb", 1).text()).contains("a\\u001b[2J\\nb").hasLineCount(3);
  }

  @Test
  void markupInACellStaysText() {
    assertThat(table.row("<b>|*x*_ MOEO_WCD [a](b)", 1).markdown())
        .isEqualTo(
            "| Item | kg |\n| --- | ---: |\n| \\<b\\>\\|\\*x\\*\\_ MOEO_WCD \\[a\\](b) | 1 |\n");
  }

  @Test
  void refusesARowOfTheWrongLength() {
    assertThatIllegalArgumentException().isThrownBy(() -> table.row("tent"));
  }
}
