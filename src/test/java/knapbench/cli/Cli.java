package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command line, run in this JVM. */
record Cli(int exitCode, String out, String err) {
  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** Runs words that are separated by single spaces. */
  static Cli line(String words) {
    return run((Object[]) words.split(" ", -1));
  }

  /** Asserts bad input: these causes, and no result or stack trace. */
  Cli assertRefused(String... causes) {
    assertThat(err).contains(causes).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
    assertThat(exitCode).isEqualTo(ExitCode.BAD_INPUT);
    return this;
  }
}
