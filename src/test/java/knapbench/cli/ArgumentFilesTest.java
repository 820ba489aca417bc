package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentFilesTest {
  @Test
  void aBackslashStaysInQuotesAndOutside() {
    assertThat(
            ArgumentFiles.words(
                "# it's slow\r\n--exclude '\\bTail\\b' --exclude a\\.b # why\n--jvm-args=\"-Da=$1 -Db=#\""))
        .containsExactly(
            "--exclude", "\\bTail\\b", "--exclude", "a\\.b", "--jvm-args=-Da=$1 -Db=#");
  }

  @Test
  void aMissingFileIsNamed() {
    Cli.line("gate @nowhere.args").assertRefused("nowhere.args");
  }
}
