package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.results.Commands;
import knapbench.harness.results.Environment;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.storage.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code bench} and {@code profile} with real forks, through the launcher of an unpacked archive.
 */
@DisabledOnOs(OS.WINDOWS)
class BenchIT {
  private static final String BRIEFLY = " --forks 1 --warmup 0.05 --time 0.05";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void unpack() throws IOException {
    Path home = folder.resolve("un packed");
    Path launcher = Files.createDirectories(home.resolve("bin")).resolve("knapbench");
    Files.copy(Path.of("scripts/knapbench"), launcher);
    Files.copy(Path.of("scripts/jvm.args"), launcher.resolveSibling("jvm.args"));
    Files.copy(
        Path.of("target/knapbench.jar"),
        Files.createDirectories(home.resolve("lib")).resolve("knapbench.jar"));
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
  }

  @AfterEach
  void stop() {
    started.forEach(Process::destroy);
  }

  @Test
  void aUsersOptimiserIsMeasuredBesideOursAndProfiled() throws Exception {
    Optimisers.ofTheManual(folder);
    String own =
        " --classpath classes --instance Q1 --population 20 --evaluations 1000 --path scalar --algorithm my.HillClimber";
    Path classes = folder.resolve("classes");
    String git = "git -C " + classes + " -c user.name=test -c user.email=test@example.com ";
    Commands.output(List.of((git + "init").split(" ", -1)));
    Commands.output(List.of((git + "commit --allow-empty --no-gpg-sign -m one").split(" ", -1)));
    JsonNode summary = json("bench" + own + ",nsga2" + BRIEFLY);
    assertThat(Commands.output(List.of((git + "rev-parse HEAD").split(" ", -1))))
        .contains(summary.at("/environment/commit").asText());
    assertThat(summary.at("/environment/jvmFlags").toString())
        .contains("-Xmn24m", "CICompilerCount");
    JsonNode speedup = summary.get("speedups").get(0);
    assertThat(speedup.get("subject").toString()).contains("my.HillClimber");
    assertThat(speedup.get("reference").toString()).contains("nsga2");
    JsonNode profile = json("profile" + own + " --warmup 0.3 --time 0.5");
    assertThat(profile.get("phases").toString()).contains("optimiser", "repair");
    assertThat(profile.get("methods").toString()).contains("HillClimber.optimise");
  }

  @Test
  void aUsersFileIsMeasuredAndSavedOutOfGitsSight() throws Exception {
    Files.writeString(folder.resolve("items.csv"), "weight,value\n3,4\n5,6\n2,9\n");
    JsonNode summary =
        json(
            "bench --algorithm nsga2 --instance items.csv --capacities 4,5 --population 20 --evaluations 100"
                + BRIEFLY);
    Path file = folder.resolve(summary.get("file").asText());
    assertThat(file.resolveSibling(".gitignore")).hasContent("*");
    assertThat(Environment.readBeside(file).orElseThrow().computePath()).isEqualTo("vector");
    assertThat(JmhFiles.read(file))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.id().params())
                  .containsEntry("instance", "items.csv?capacities=4+5");
              assertThat(result.primary().unit()).isEqualTo("ns/op");
              assertThat(result.checksum()).isPresent();
              assertThat(result.bytesPerOp()).isPresent();
            });
  }

  @Test
  @Tag("slow")
  void forksTakeTurnsAndAreSavedAsOneResultEach() throws Exception {
    JsonNode summary =
        json(
            "bench --algorithm nsga2,mode --instance Q1 --path scalar --population 20 --evaluations 100 --forks 2 --warmup 0.2 --time 0.1");
    assertThat(summary.get("results").findValues("bytesPerOp"))
        .hasSize(2)
        .allMatch(bytes -> bytes.asDouble() == 0);
    assertThat(summary.get("results").findValues("low")).allMatch(low -> low.asDouble() > 0);
    assertThat(folder.resolve("err")).content().contains("running nsga2 on Q1");
    assertThat(Json.read(folder.resolve(summary.get("file").asText())))
        .allMatch(
            result ->
                result.get("forks").asInt() == 2
                    && result.at("/primaryMetric/rawData").size() == 2);
  }

  @Test
  void aForkThatWasReplacedForAllocatingIsRecorded() throws Exception {
    JsonNode row =
        json("bench --algorithm random --instance Q1 --population 20 --evaluations 100 --path vector --jvm-args=-XX:TieredStopAtLevel=1"
                + BRIEFLY)
            .at("/results/0");
    assertThat(row.get("replacedForks").asInt()).isOne();
    assertThat(row.get("allocates").asBoolean()).isTrue();
  }

  @Test
  void aBenchmarkThatThrowsFailsTheCommandAndKeepsEarlierResults() throws Exception {
    Process bench =
        start(
            "-Xmx64m",
            "bench --algorithm random --instance Q1,weak-100000x2 --path scalar --out r.json"
                + BRIEFLY);
    assertThat(bench.waitFor()).isEqualTo(2);
    assertThat(folder.resolve("err")).content().contains("weak-100000x2", "OutOfMemoryError");
    assertThat(JmhFiles.read(folder.resolve("r.json"))).hasSize(1);
  }

  @Test
  @Tag("slow")
  void aSignalKeepsFinishedResultsAndLeavesNoJvm() throws Exception {
    // The file is saved after the first of many rounds.
    Process bench =
        start(
            "",
            "bench --algorithm nsga2 --instance Q1 --path scalar --out r.json --forks 100 --warmup 0.01 --time 0.05");
    List<ProcessHandle> forks = List.of();
    while (bench.isAlive() && forks.isEmpty()) {
      Thread.sleep(20);
      forks = Files.exists(folder.resolve("r.json")) ? bench.descendants().toList() : List.of();
    }
    bench.destroy();
    assertThat(bench.waitFor()).isEqualTo(143);
    assertThat(forks)
        .isNotEmpty()
        .allSatisfy(jvm -> assertThat(jvm.onExit()).succeedsWithin(Duration.ofSeconds(10)));
    assertThat(JmhFiles.read(folder.resolve("r.json"))).hasSize(1);
    assertThat(folder.resolve("out")).content().contains("ns/evaluation");
  }

  @Test
  @Tag("slow")
  void bothSamplersFindThePhasesAndTheirProfilesCanBeCompared() throws Exception {
    for (String sampler : List.of("async", "jfr")) {
      JsonNode profile =
          json(
              "profile --algorithm nsga2 --path scalar --warmup 0.5 --time 1 --sampler "
                  + sampler
                  + " --out "
                  + sampler);
      assertThat(profile.at("/phases/7/name").asText()).isEqualTo("other");
      assertThat(profile.at("/phases/7/share").asDouble()).isLessThan(0.3);
      assertThat(profile.get("lines").findValuesAsText("name")).anyMatch(n -> n.matches(".*:\\d+"));
    }
    assertThat(json("profile --diff async jfr --out diff").get("phases")).hasSize(8);
    assertThat(folder.resolve("diff/flamegraph.html")).content().contains("nsga2", "\nd=");
    assertThat(folder.resolve("async/stacks.collapsed")).content().doesNotContain("$$Lambda");
  }

  @Test
  void theAllocationModeCatchesVectorsThatAreNotCompiledAway() throws Exception {
    Process profile =
        start(
            "-XX:TieredStopAtLevel=1",
            "profile --event alloc --path vector --algorithm random --instance Q1 --population 20 --evaluations 100 --warmup 0.05 --time 1 --out a");
    assertThat(profile.waitFor()).isZero();
    assertThat(folder.resolve("a/hotspots.txt")).content().contains("B/evaluation", "\nVector");
  }

  private JsonNode json(String line) throws Exception {
    int exitCode = start("", line + " --format json").waitFor();
    assertThat(exitCode).as(Files.readString(folder.resolve("err"))).isZero();
    return Json.read(folder.resolve("out"));
  }

  private Process start(String javaOptions, String line) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("bash", "./link"), Stream.of(line.split(" ", -1))).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-Djmh.ignoreLock=true " + javaOptions);
    Process process = builder.start();
    started.add(process);
    return process;
  }
}
