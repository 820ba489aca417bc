package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.ChildJvm;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags of the environment and of the command line, through the packaged commands. */
class JvmFlagsIT {
  private static final String JAVA_OPTS =
      "-Djmh.ignoreLock=true -Djmh.blackhole.autoDetect=false -Dmine=1 -Dtenant=hidden-b";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gate --base-jar ../flags.jar --head-jar ../flags.jar --format markdown",
        "bench --jar ../flags.jar --forks 1 --time 0.1"
      })
  void theyReachTheForksAndTheirSecretsReachNoOutput(String line) throws Exception {
    JmhJars.pack(
        JmhJars.compile("projects/Flags.java", folder.resolve("classes")),
        "flags.jar",
        JmhJars.CLASS_PATH);
    Path output = Files.createDirectory(folder.resolve("output"));
    List<String> words = new ArrayList<>(List.of(ChildJvm.JAVA));
    words.addAll(List.of(JAVA_OPTS.split(" ", -1)));
    words.addAll(List.of("-jar", Path.of("target/knapbench.jar").toAbsolutePath().toString()));
    words.addAll(List.of((line + " --warmup 0.1 --jvm-args=-Dapi.token=hidden-c").split(" ", -1)));
    ProcessBuilder command =
        new ProcessBuilder(words)
            .directory(output.toFile())
            .redirectOutput(output.resolve("printed").toFile())
            .redirectError(folder.resolve("errors").toFile());
    command.environment().put("JAVA_OPTS", JAVA_OPTS);
    command.environment().put("JAVA_TOOL_OPTIONS", "-Dhttps.proxyPassword=hidden-a");

    int exitCode = command.start().waitFor();
    assertThat(exitCode).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(allText(output))
        .contains("-Dapi.token=***", "-Dtenant=***")
        .doesNotContain("hidden-a", "hidden-b", "hidden-c");
  }

  private static String allText(Path top) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
