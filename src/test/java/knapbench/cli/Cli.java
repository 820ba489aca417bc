package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import knapbench.ChildJvm;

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

  /** For what depends on the JVM's own streams, properties or exit. It runs in the folder. */
  static Cli inItsOwnJvm(Path folder, List<String> flags, Object... args)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.of(
                List.of(ChildJvm.JAVA),
                flags,
                List.of("-cp", JmhJars.CLASS_PATH, Main.class.getName()),
                List.of(args))
            .flatMap(List::stream)
            .map(String::valueOf)
            .toList();
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  /** Asserts bad input: these causes, and no result or stack trace. */
  Cli assertRefused(String... causes) {
    assertThat(err).contains(causes).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
    assertThat(exitCode).isEqualTo(ExitCode.BAD_INPUT);
    return this;
  }
}
