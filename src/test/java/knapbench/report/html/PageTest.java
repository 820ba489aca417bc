package knapbench.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void anInlinedScriptCannotEndItsElementAndKeepsItsComparisons() {
    assertThat(Page.inline("a<b?'</SCRIPT>':/<!--/\r\n"))
        .isEqualTo("a<b?'\\x3C/SCRIPT>':/\\x3C!--/\n");
  }
}
