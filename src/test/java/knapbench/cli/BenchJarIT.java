package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.ChildJvm;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.BenchRun;
import knapbench.harness.bench.JarPlan;
import knapbench.harness.bench.Speedup;
import knapbench.harness.bench.Timing;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.storage.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Level;

/** {@code bench --jar} with real forks, on benchmarks unlike ours. No time is asserted closely. */
@DisabledOnOs(OS.WINDOWS)
class BenchJarIT {
  private static final String BRIEFLY = " --forks 2 --warmup 0.1 --time 0.2 --out r.json";

  @TempDir static Path jars;
  private static Path jar;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    jar = JmhJars.shapes(jars, false);
  }

  @Test
  void ratiosComeFromTurnsAndTheFileIsJmhsOwn() throws Exception {
    JsonNode summary = bench("regex|Known.plain --baseline Known.plain", "PATH", "/nowhere");

    assertThat(summary.at("/speedups/0/inTurns").asBoolean()).isTrue();
    assertThat(summary.at("/speedups/0/against").asText()).isEqualTo("Known.plain");
    assertThat(summary.at("/results/0/bytesPerOp").asDouble()).isGreaterThan(50);
    assertThat(summary.at("/results/0/allocates").asBoolean()).isFalse();
    assertThat(summary.at("/results/1/bytesPerOp").asDouble()).isZero();
    assertThat(summary.at("/results/1/quietShare").asDouble()).isBetween(0.1, 1.0);
    JsonNode stored = Json.read(folder.resolve("r.json")).get(1);
    assertThat(stored.at("/primaryMetric/rawData")).hasSize(2).allMatch(fork -> fork.size() <= 5);
    assertThat(stored.get("jvmArgs").toString()).as("without taskset").doesNotContain("Processor");
    assertThat(folder.resolve("r.html")).content().contains("as fast as Known.plain");
  }

  @Test
  void everyModeIsKeptAndWhatCannotTakeShortTurnsIsSaid() throws Exception {
    JsonNode summary = bench("Modes.(pair|sampled|shot|fixture)");

    assertThat(notes(summary))
        .containsOnly(
            Map.entry("fixture avgt", "[\"long-turns\"]"),
            Map.entry("pair thrpt", "[]"),
            Map.entry("sampled sample", "[]"),
            Map.entry("shot ss", "[\"alone\"]"));
    Map<String, JmhResult> stored =
        JmhFiles.read(folder.resolve("r.json")).stream()
            .collect(Collectors.toMap(r -> r.id().method(), r -> r));
    assertThat(stored.get("pair").secondary()).containsKeys("light", "heavy");
    assertThat(stored.get("sampled").secondary()).containsKey("p0.99");
    assertThat(stored.get("fixture").iterationNanos()).isEqualTo(200e6);
    assertThat(stored.get("shot").batchSize()).isEqualTo(1000);
    assertThat(stored.get("shot").primary().forks()).allMatch(fork -> fork.size() == 3);
    assertThat(stored.get("shot").primary().unit()).isEqualTo("us/op");
  }

  @Test
  void forksThatCannotBeParkedTogetherRunAlone() throws Exception {
    assertThat(notes(bench("Modes.(exclusive|restless)")).values()).containsOnly("[\"alone\"]");
    assertThat(folder.resolve("err")).content().contains("does not run beside other forks");
  }

  @Test
  void pastTheMemoryBatchesShareTheirReference() {
    Selection known = new Selection(Pattern.compile("Known.(plain|same|tenthMore)"), Map.of());
    BenchPlan plan =
        JarPlan.of(Side.of(jar), known, "same", Optional.empty())
            .timed(any -> Timing.of(2, 0.03, 0.1));
    Path file = folder.resolve("r.json");
    List<Long> alive = new ArrayList<>();
    BenchRun.Observer observer =
        new BenchRun.Observer() {
          @Override
          public void warming(int forks, BenchCase current, Duration left) {}

          @Override
          public void takingTurns(int forks, Duration left) {
            alive.add(
                ProcessHandle.current().descendants().mapToLong(BenchJarIT::residentIfFork).sum());
          }

          @Override
          public void remark(BenchCase current, String what) {}
        };
    long memory = 220 << 20;

    System.setProperty("jmh.ignoreLock", "true");
    try (Workspace workspace = new Workspace()) {
      new BenchRun(plan, Side.of(jar).on(null, List.of("-Xmx64m")), file, memory, observer)
          .run(workspace, Environment.capture(folder, List.of(), null, Map.of()));
    } finally {
      System.clearProperty("jmh.ignoreLock");
    }

    assertThat(alive).isNotEmpty().allMatch(bytes -> bytes < 1.1 * memory);
    assertThat(JmhFiles.read(file)).hasSize(3).allMatch(result -> result.cost().samples() == 2);
    assertThat(Speedup.among(JmhFiles.read(file), plan.rules()))
        .hasSize(2)
        .allMatch(Speedup::inTurns);
  }

  @Test
  void fixturesAreFoundInEveryStateWithoutRunningIt() throws IOException {
    JarBenchmarks listing = JarBenchmarks.of(List.of(jar));
    Map<String, Set<Level>> levels = new HashMap<>();
    try (ClassPath classes = new ClassPath(List.of(jar))) {
      for (BenchmarkId id : listing.select(List.of(new Selection(Pattern.compile(""), Map.of())))) {
        levels.put(id.shortName(), Fixtures.levels(classes, listing.entry(id)));
      }
    }

    assertThat(levels)
        .containsEntry("UntimedSetup.measured", Set.of(Level.Invocation))
        .containsEntry("Modes.fixture", Set.of(Level.Iteration))
        .containsEntry("Modes.exclusive", Set.of());
  }

  @Test
  void anotherJmhRunIsRefused() throws Exception {
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("jmh.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();

      run("Known").assertRefused("another JMH run");
    }
  }

  private static long residentIfFork(ProcessHandle process) {
    try {
      boolean isFork = process.info().commandLine().orElse("").contains("ForkedMain");
      String pages =
          Files.readString(Path.of("/proc", "" + process.pid(), "statm")).split(" ", -1)[1];
      return isFork ? 4096 * Long.parseLong(pages) : 0;
    } catch (IOException notLinux) {
      return 0;
    }
  }

  private static Map<String, String> notes(JsonNode summary) {
    return summary
        .get("results")
        .valueStream()
        .collect(
            Collectors.toMap(
                row ->
                    row.get("benchmark").asText().replaceFirst(".*\\.", "")
                        + " "
                        + row.get("mode").asText(),
                row -> row.get("notes").toString()));
  }

  private JsonNode bench(String line, String... variable) throws Exception {
    Cli cli = run(line, variable);
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return Json.MAPPER.readTree(cli.out());
  }

  private Cli run(String line, String... variable) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                ChildJvm.JAVA,
                "-jar",
                Path.of("target/knapbench.jar").toAbsolutePath().toString(),
                "bench",
                "--jar",
                jar.toString(),
                "--format=json"));
    command.addAll(List.of((line + BRIEFLY).split(" ", -1)));
    if (Files.exists(folder.resolve("jmh.lock"))) {
      command.add(1, "-Djava.io.tmpdir=" + folder);
    } else {
      command.add(1, "-Djmh.ignoreLock=true");
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    if (variable.length > 0) {
      builder.environment().put(variable[0], variable[1]);
    }
    int exitCode = builder.start().waitFor();
    return new Cli(
        exitCode, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }
}
