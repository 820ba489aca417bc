package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No result is lost in silence. */
class LostOutputTest {
  private static final String RESULTS = "src/test/resources/version-1.1/";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare " + RESULTS + "bench.json " + RESULTS + "bench.json",
        "gate --merge " + RESULTS + "gate.json",
        "solve Q5",
        "bench --list",
        "completion",
        "--help"
      })
  void outputToAFullDiskIsAnError(String line) {
    OutputStream failing =
        new FilterOutputStream(OutputStream.nullOutputStream()) {
          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    StringWriter err = new StringWriter();
    assertThat(Main.run(CheckedOutput.to(failing), new PrintWriter(err), line.split(" ", -1)))
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).containsOnlyOnce("the output is incomplete: the disk is full");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bench --out",
        "gate --base HEAD --out",
        "gate --base HEAD --resume",
        "solve Q5 --html",
        "report " + RESULTS + "solve.json --out",
        "profile --out",
        "study --out"
      })
  void aResultThatAnotherCommandIsWorkingOnIsRefused(String line) {
    Path result = folder.resolve("result");
    try (Outputs other = new Outputs()) {
      other.claim(result);
      other.claimFolder(result);
      Cli.run(Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(result)).toArray())
          .assertRefused("another command is writing " + result);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
