package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import knapbench.storage.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code profile --jar} with real forks. With -Xbatch, a warm-up ends with compiled code. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ProfileJarIT {
  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    assumeTrue(Files.readString(Path.of("/proc/cpuinfo")).contains("avx2"), "this CPU lacks AVX2");
    jar =
        JmhJars.pack(
            JmhJars.compile("profile/Loops.java", folder.resolve("classes")),
            "loops.jar",
            JmhJars.CLASS_PATH);
  }

  @Test
  @Tag("slow")
  void eachVectorLoopHasItsOwnSamplesAndMachineCode() throws IOException {
    JsonNode profile = Json.MAPPER.readTree(profile("both", "--asm", "--format=json").out());
    assertThat(profile.at("/benchmark/params/text").asText()).isEqualTo("a, b");
    assertThat(profile.get("phases")).isEmpty();
    assertThat(profile.get("methods").findValuesAsText("name"))
        .startsWith("Loops.dear", "Loops.cheap");
    assertThat(profile.at("/compiled/methods/0/compiler").asText()).isEqualTo("C2");
    assertThat(profile.at("/compiled/boxing")).isEmpty();
    JsonNode loop = profile.at("/compiled/loops/0");
    assertThat(loop.get("method").asText()).isEqualTo("Loops.dear");
    assertThat(loop.get("vectorBits").asInt()).isEqualTo(256);
    assertThat(loop.findValuesAsText("text")).anyMatch(text -> text.startsWith("vpmulld ymm"));
  }

  @Test
  @Tag("slow")
  void aKernelThatBoxesIsNamedWithTheCallThatCausesIt() {
    assertThat(profile("boxes", "--param=text=d").out())
        .containsPattern("boxes its vectors .*\n.*\nLoops.boxes")
        .contains("text=d", "not inlined: Loops.store");
  }

  @Test
  void theChoiceMustBeOneBenchmark() {
    Cli.run("profile", "--jar", jar).assertRefused("4 benchmarks match", "sample.Loops.cheap");
    Cli.run("profile", "--jar", jar, "zzz").assertRefused("matches 'zzz'");
    Cli.run("profile", "--jar", jar, "both", "--param=txt=1").assertRefused("'text'?");
    Cli.run("profile", "--jar", jar, "both", "--algorithm=mode").assertRefused("use --param");
    Cli.run("profile", "both").assertRefused("need --jar");
  }

  private static Cli profile(String name, String... options) {
    Object[] words = {
      "profile",
      "--jar",
      jar,
      name,
      "--warmup=2",
      "--time=1",
      "--jvm-args=-Xbatch -XX:UseAVX=2",
      "--out",
      folder.resolve(name)
    };
    Cli run = Cli.run(Stream.concat(Stream.of(words), Stream.of(options)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }
}
