package knapbench.harness.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Preview features are not enabled for a/B (class file version 61.65535). Try running with '--enable-preview' | --jvm-args=--enable-preview",
        "a/B has been compiled by a more recent version of the Java Runtime (class file version 65.0) | Java 21 or later"
      })
  void classesThatTheJvmRefusesGetTheirRemedy(String message, String remedy, @TempDir Path folder)
      throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log"), "java.lang.UnsupportedClassVersionError: " + message);
    assertThat(Logs.whyNoStart(log)).contains(remedy);
  }
}
