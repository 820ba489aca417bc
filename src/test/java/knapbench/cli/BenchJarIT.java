package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.ChildJvm;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.BenchRun;
import knapbench.harness.bench.JarPlan;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Commands;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.storage.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Level;

/** {@code bench --jar} with real forks, on benchmarks unlike ours. No time is asserted closely. */
@EnabledOnOs(OS.LINUX)
class BenchJarIT {
  private static final List<String> BRIEFLY =
      List.of("--forks=2", "--warmup=0.1", "--time=0.2", "--out=r.json");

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

    assertThat(folder.resolve("r.html"))
        .content()
        .containsPattern("(slower|faster) than Known · plain");
  }

  @Test
  void whatFailsOrHangsIsNamedAndTheOthersGoOn() throws Exception {
    Cli cli = run("Faults|Stuck --exclude reads|head --forks 1 --warmup 100ms --time 200ms");
    assertThat(cli.exitCode()).as(cli.err()).isEqualTo(ExitCode.BAD_INPUT);
    JsonNode summary = Json.MAPPER.readTree(cli.out());
    assertThat(column(summary, "forks")).containsOnlyKeys("aHealthy", "cHealthy");
    assertThat(summary.get("failures")).hasSize(2);
    assertThat(summary.at("/failures/Faults.broken").asText()).contains("needs a data file");
    assertThat(summary.at("/failures/Stuck.forever").asText()).contains("hung");
    assertThat(folder.resolve("r.html")).content().contains("2 benchmarks failed");
  }

  @Test
  void resultsThatCannotBeSavedAreStillShown() throws Exception {
    // The folder of the results gives way to a file after the first round.
    Path results = folder.resolve("results");
    CompletableFuture<Cli> running =
        CompletableFuture.supplyAsync(
            () -> assertDoesNotThrow(() -> run("Known.plain --forks 20 --out results/r.json")));
    while (!Files.exists(results.resolve("r.json")) && !running.isDone()) {
      Thread.sleep(10);
    }
    Files.createFile(Files.move(results, folder.resolve("moved")).resolveSibling("results"));

    Cli cli = running.get();
    assertThat(cli.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(cli.err()).contains("cannot write");
    assertThat(column(Json.MAPPER.readTree(cli.out()), "forks")).containsOnlyKeys("plain");
  }

  @Test
  void everyModeIsKeptAndWhatCannotTakeTurnsIsSaid() throws Exception {
    JsonNode summary = bench("Modes.(pair|sampled|shot|fixture) --forks 1");
    assertThat(column(summary, "obstacle"))
        .containsEntry("fixture", "iteration-fixture")
        .containsEntry("sampled", "sampled")
        .containsEntry("shot", "single-shot");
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
  void aForkThatFailsBesideAnotherIsMeasuredAsWritten() throws Exception {
    assertThat(column(bench("Modes.exclusive --forks 1"), "obstacle").values())
        .containsExactlyInAnyOrder("null", "fails-in-turns");
  }

  @Test
  void waitsThreadsAndFilesRuleTurnsOut() throws Exception {
    assertThat(
            column(
                bench("Expiring.uncached|Queued.queued|InputFile --param waits=true --forks 1"),
                "obstacle"))
        .containsOnly(
            Map.entry("uncached", "waits"),
            Map.entry("queued", "other-threads"),
            Map.entry("small", "writes"),
            Map.entry("large", "writes"));
  }

  @Test
  @Tag("slow")
  void stateThatExpiresDuringAPauseRulesTurnsOut() throws Exception {
    // Four others make each pause longer than the entry lasts.
    assertThat(
            column(
                bench("Expiring.cached|Known --param waits=false --forks 1 --time 2"), "obstacle"))
        .containsEntry("cached", "feels-pauses");
  }

  @Test
  void theThreadsOfANativePoolAreSeenAndNotPinned() throws Exception {
    Path library = folder.resolve("libpool.so");
    Path include = Path.of(System.getProperty("java.home"), "include");
    Commands.output(
        List.of(
            "gcc",
            "-shared",
            "-fPIC",
            "-fopenmp",
            "-O2",
            "-I" + include,
            "-I" + include.resolve("linux"),
            "-o",
            library.toString(),
            "src/test/resources/native/pool.c"));
    assumeTrue(Files.exists(library), "needs gcc with OpenMP");
    assertThat(column(bench("NativePool --forks 1 --jvm-args=-Dpool=" + library), "obstacle"))
        .containsEntry("sum", "other-threads");
    String cores =
        Files.readString(Path.of("/proc/self/status"))
            .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\S+).*", "$1");
    assertThat(Path.of(library + ".cores")).hasContent("base [" + cores + "] [" + cores + "]");
  }

  @Test
  void anAuthorsIterationsAreKeptAndScoredAsJmhDoes() throws Exception {
    Cli cli = run(List.of("Stated|InputPerIteration", "--forks=1", "--out=r.json"));
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    JsonNode rows = Json.MAPPER.readTree(cli.out()).get("results");
    List<JmhResult> stored = JmhFiles.read(folder.resolve("r.json"));
    assertThat(stored).hasSize(4);
    for (int i = 0; i < stored.size(); i++) {
      double jmhs = stored.get(i).nanosPerOp().score();
      assertThat(rows.get(i).get("nanosPerOp").asDouble()).isCloseTo(jmhs, withinPercentage(0.01));
      assertThat(stored.get(i).cost().mean()).isCloseTo(jmhs, withinPercentage(0.01));
    }
    // Half of the iterations take at least 5 ms an operation, and hold few operations.
    assertThat(stored)
        .filteredOn(
            result -> result.id().method().equals("parse") && result.id().mode() == JmhMode.AVGT)
        .singleElement()
        .matches(result -> result.cost().mean() > 2.5e6);
  }

  @Test
  void bytesAreThoseOfTheOperationsAlone() throws Exception {
    JsonNode summary = bench("Weighed|SlowAlloc --param bytes=1000 --forks 1");
    Map<String, String> bytes = new HashMap<>(column(summary, "bytesPerOp"));
    assertThat(Double.parseDouble(bytes.remove("coldShot")))
        .as("it links its classes")
        .isBetween(1016.0, 4096.0);
    assertThat(bytes)
        .hasSize(5)
        .allSatisfy(
            (name, own) ->
                assertThat(Double.parseDouble(own)).as(name).isCloseTo(1016, within(8.0)));
    assertThat(column(summary, "obstacle")).doesNotContainEntry("afterPrinting", "writes");
  }

  @Test
  void parametersThatDifferInControlCharactersStayApart() throws Exception {
    bench("LineEnds --forks 1");
    assertThat(JmhFiles.read(folder.resolve("r.json")))
        .extracting(result -> result.id().params().get("end"))
        .containsExactly("\n", "\r\n");
  }

  @Test
  void pastTheMemoryARoundTakesItsTurnsInBatches() {
    Selection known = new Selection(Pattern.compile("Known.(plain|same|tenthMore)"), Map.of());
    BenchPlan plan =
        JarPlan.of(Side.of(jar), known, "same")
            .chosen(
                Optional.of(1),
                Optional.of(Duration.ofMillis(30)),
                Optional.of(Duration.ofMillis(100)));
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
    long memory = 140 << 20;

    System.setProperty("jmh.ignoreLock", "true");
    try (Workspace workspace = new Workspace()) {
      new BenchRun(plan, Side.of(jar).on(null, List.of("-Xmx64m")), file, memory, observer)
          .run(workspace, Environment.capture(folder, List.of(), null, Map.of()));
    } finally {
      System.clearProperty("jmh.ignoreLock");
    }

    assertThat(alive).isNotEmpty().allMatch(bytes -> bytes < 1.1 * memory);
    assertThat(JmhFiles.read(file)).hasSize(3).allMatch(result -> result.cost().samples() == 1);
    assertThat(plan.rules().speedups(JmhFiles.read(file)))
        .hasSize(2)
        .anyMatch(speedup -> !speedup.inTurns());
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
      Cli.inItsOwnJvm(
              folder, List.of("-Djava.io.tmpdir=" + folder), "profile", "--jar", jar, "Known.plain")
          .assertRefused("another JMH run");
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

  /** A field of each result, by its method. */
  private static Map<String, String> column(JsonNode summary, String field) {
    return summary
        .get("results")
        .valueStream()
        .collect(
            Collectors.toMap(
                row -> row.get("benchmark").asText().replaceFirst(".*\\.", ""),
                row -> row.get(field).asText()));
  }

  private JsonNode bench(String line, String... variable) throws Exception {
    Cli cli = run(line, variable);
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return Json.MAPPER.readTree(cli.out());
  }

  /** Runs briefly, but for the options that the line gives itself. */
  private Cli run(String line, String... variable) throws Exception {
    List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
    BRIEFLY.stream().filter(option -> !line.contains(option.split("=", -1)[0])).forEach(words::add);
    return run(words, variable);
  }

  private Cli run(List<String> words, String... variable) throws Exception {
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
    command.addAll(words);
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
