package knapbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "completon | unknown command 'completon'. Did you mean 'completion'?",
        "completion --hellp=1 | unknown option '--hellp'. Did you mean '--help'?",
        "bnech | unknown command 'bnech'. Did you mean 'bench'?",
        "completion fish | unexpected argument 'fish'",
        "help completon | 'completon'"
      })
  void aMistakeGetsTwoLinesWithASuggestion(String words, String message) {
    assertThat(Cli.line(words).assertRefused(message).err()).endsWith("--help'.\n").hasLineCount(2);
  }

  @Test
  void noArgumentsShowTheCommands() {
    Cli.run().assertRefused("Commands:", "Examples:");
  }

  @Test
  void theVersionNamesTheJavaAndThePath() {
    assertThat(Cli.run("--version").out())
        .startsWith("knapbench ")
        .contains(Runtime.version().toString(), "vector path");
  }

  @Test
  void anErrorMessageCannotDriveTheTerminal() {
    StringWriter err = new StringWriter();
    Failures.ofRun(new BadInputException("no item '\033[2J'"), new PrintWriter(err));
    assertThat(err).hasToString("knapbench: no item '\\u001b[2J'\n");
  }

  @Test
  void anInternalErrorIsNotReadAsARegression() {
    StringWriter err = new StringWriter();
    assertThat(Failures.ofRun(new StackOverflowError(), new PrintWriter(err)))
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("internal error", "StackOverflowError");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesACommand(@TempDir Path folder) throws Exception {
    Path script = folder.resolve("complete.sh");
    Files.writeString(
        script,
        Cli.run("completion").out()
            + """
            COMP_WORDS=(knapbench comple) COMP_CWORD=1 COMP_LINE='knapbench comple'
            _complete_knapbench
            echo "${COMPREPLY[@]}"
            """);
    Process bash = new ProcessBuilder("bash", script.toString()).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo("completion\n");
  }
}
