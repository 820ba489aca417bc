package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import knapbench.ChildJvm;
import knapbench.benchmark.AbstractBenchmark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.annotations.Fork;

/** The launcher in a checkout whose Maven and Java only say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path FLAGS = Path.of("scripts/jvm.args");
  private static final String MAVEN =
      """
      echo "$*" >>builds
      for word; do case $word in -Dbuild.folder=*) touch "${word#*=}/knapbench.jar" ;; esac; done
      sleep 0.2
      [ ! -e broken ]
      """;

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void checkOut() throws IOException {
    home = folder.toRealPath().resolve("check out");
    Files.createDirectories(home.resolve("src/main"));
    Files.createFile(home.resolve("src/main/A.java"));
    Files.createFile(home.resolve("pom.xml"));
    Files.copy(
        Path.of("scripts/knapbench"),
        Files.createDirectory(home.resolve("scripts")).resolve("knapbench"));
    Files.copy(FLAGS, home.resolve(FLAGS));
    Files.createDirectory(folder.resolve("bin"));
    tool("mvn", MAVEN);
    tool("java", "printf '%s\\n' \"$@\"");
  }

  @Test
  void launchesAtTheSameTimeBuildOnceAndPassEveryWordOn() throws Exception {
    for (Process launch : List.of(start("solve", "a *"), start("solve", "a *"))) {
      assertThat(output(launch))
          .hasSize(AbstractBenchmark.JVM_FLAGS.size() + 6)
          .startsWith(AbstractBenchmark.JVM_FLAGS.toArray(String[]::new))
          .endsWith("-Da=1", "*", "-jar", home + "/target/knapbench.jar", "solve", "a *");
    }
    assertThat(builds()).hasSize(1);
  }

  @Test
  void theForksGetTheFlagsThatTheScriptsRead() throws IOException {
    assertThat(Files.readAllLines(FLAGS))
        .filteredOn(line -> !line.isBlank() && !line.startsWith("#"))
        .containsExactlyElementsOf(AbstractBenchmark.JVM_FLAGS)
        .containsExactly(AbstractBenchmark.class.getAnnotation(Fork.class).jvmArgsPrepend());
  }

  @Test
  void aLauncherWithoutItsFlagsSaysSo() throws Exception {
    Files.delete(home.resolve(FLAGS));
    Process launch = start("solve");
    assertThat(launch.getErrorStream()).asString(StandardCharsets.UTF_8).contains("jvm.args");
    assertThat(launch.waitFor()).isEqualTo(2);
  }

  @Test
  void onlyAChangeOfTheSourcesBuildsAgain() throws Exception {
    output(start());
    output(start());
    assertThat(builds()).hasSize(1);
    for (String older : List.of("pom.xml", "target/knapbench.jar")) {
      Files.setLastModifiedTime(home.resolve(older), FileTime.fromMillis(0));
    }
    Files.delete(home.resolve("src/main/A.java"));
    output(start());
    assertThat(builds()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "completion, false",
    "gate --base HEAD, false",
    "solve --help, false",
    "bench --jar=a.jar, false",
    "profile --classpath a, false",
    "profile --classpath a --algorithm my.A, false",
    "study, true"
  })
  void onlyWhatRunsKernelsGetsTheModuleThatTheJvmWarnsOf(String line, boolean vectors)
      throws Exception {
    assertThat(output(start(line.split(" ", -1))).contains(ChildJvm.VECTORS)).isEqualTo(vectors);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoLocaleTheJvmCanStillSpellEveryPath() throws Exception {
    tool("java", "echo $LC_ALL");
    assertThat(output(start("solve"))).containsExactly("C.UTF-8");
  }

  @Test
  void theJarOfAFailedBuildIsNeverRun() throws Exception {
    Files.createFile(home.resolve("broken"));
    assertThat(start().waitFor()).isEqualTo(2);
    assertThat(start().waitFor()).isEqualTo(2);
  }

  @Test
  void peersAndSparkBuildInFoldersOfTheirOwn() throws Exception {
    assertThat(output(start("bench", "--suite", "peers")))
        .contains(home + "/target/peers/knapbench.jar");
    assertThat(output(start("study", "--spark=local")))
        .anyMatch(word -> word.startsWith(home + "/target/spark/knapbench.jar"));
    assertThat(builds())
        .satisfiesExactly(
            peers -> assertThat(peers).contains("-Ppeers"),
            spark -> assertThat(spark).contains("-Pspark"));
  }

  @Test
  void aDiskWithoutLinksAndTheLockOfADeadBuildAreNoObstacle() throws Exception {
    tool("ln", "exit 1");
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.writeString(
        Files.createDirectories(home.resolve("target/build.lock")).resolve("owner"),
        dead.pid() + "\n");
    assertThat(output(start("solve"))).endsWith("solve");
    assertThat(home.resolve("target/build.lock")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2; [ $# = 1 ] | is version 11; install JDK 17",
        "echo 'java version \"1.8.0_292\"' >&2; [ $# = 1 ] | is version 1.8; install JDK 17",
        "echo 'openjdk version \"16\" 2021-03-16' >&2 | is version 16; install JDK 17",
        "echo Unrecognized option >&2; exit 1 | does not start with the flags in JAVA_OPTS: Unrecognized option"
      })
  void aJvmThatCannotRunItIsBadInputBeforeAnyBuild(String java, String cause) throws Exception {
    tool("java", java);
    Process launch = start("gate");
    assertThat(launch.getErrorStream()).asString(StandardCharsets.UTF_8).contains(cause);
    assertThat(launch.waitFor()).isEqualTo(2);
    assertThat(home.resolve("builds")).doesNotExist();
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... args) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("bash", home + "/scripts/knapbench"), Stream.of(args))
                    .toList())
            .directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("JAVA_OPTS", "-Da=1 *");
    builder
        .environment()
        .put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return builder.start();
  }

  private static List<String> output(Process launch) throws IOException {
    return new String(launch.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(home.resolve("builds"));
  }
}
