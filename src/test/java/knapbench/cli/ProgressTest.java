package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import knapbench.cli.Progress.Style;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  private Progress start(Style style, int total) {
    return new Progress(new PrintWriter(err), "study", total, style, () -> seconds * 1_000_000_000);
  }

  @Test
  void aPipeGetsFewPlainLinesAndResumedWorkDoesNotFlatterTheEstimate() {
    try (Progress progress = start(Style.PLAIN, 120)) {
      progress.skip(100);
      for (seconds = 1; seconds <= 20; seconds++) {
        progress.advance("Q1");
      }
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "study: 101/120, 19 s left  Q1",
            "study: 111/120, 9.0 s left  Q1",
            "study: 120/120  Q1");
  }

  @Test
  void workWithoutStepsShowsItsTimeOnceItIsLong() {
    try (Progress progress = start(Style.PLAIN, 0)) {
      for (seconds = 0; seconds < 15; seconds++) {
        progress.showTime();
      }
    }
    assertThat(err.toString().lines())
        .containsExactly("study:  running for 2.0 s", "study:  running for 12 s");
  }

  @Test
  void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
    try (Progress progress = start(Style.REDRAWN, 2)) {
      progress.update(0, "a\nb");
    }
    assertThat(err).hasToString("\r\033[Kstudy: 0/2  a\\nb\r\033[K");
  }
}
