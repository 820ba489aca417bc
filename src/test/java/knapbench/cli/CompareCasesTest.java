package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.harness.compare.StoredResults;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored results as other projects write them, each with its right verdict. */
class CompareCasesTest {
  private static final Path FILES = Path.of("src/test/resources/results");

  @TempDir Path folder;

  @Test
  void aGroupsMembersAreJudged() {
    assertThat(compare("group-base.json", "group-head.json").results())
        .extracting(Change::benchmark, Change::verdict, change -> Math.round(change.ratio()))
        .containsExactly(
            tuple("demo.Cache.rw:write", Verdict.REGRESSED, 4L),
            tuple("demo.Cache.rw", Verdict.UNCHANGED, 1L),
            tuple("demo.Cache.rw:read", Verdict.UNCHANGED, 1L));
  }

  @Test
  void countersOfOneThreadAreNoMembers() throws IOException {
    UnaryOperator<String> alone = text -> text.replace("\"threads\": 4", "\"threads\": 1");
    assertThat(
            compare(edited("group-base.json", alone), edited("group-head.json", alone)).results())
        .singleElement()
        .extracting(Change::note)
        .asString()
        .matches("write fell from 200\\d to 500.1");
  }

  @Test
  void aCrashInALogIsACrash() throws IOException {
    assertThat(compare("failed-base.log", "failed-head.log").results().get(0))
        .extracting(Change::benchmark, Change::verdict, Change::note)
        .containsExactly(
            "demo.Index.put",
            Verdict.REGRESSED,
            "crashed: java.lang.IllegalStateException: no such key at demo.Index.put(Index.java:21)");
    Path died =
        edited(
            "failed-head.log",
            text ->
                text.replaceFirst(
                    "(?s)<failure>.*21\\)", "\n<forked VM failed with exit code 134>"));
    assertThat(compare("failed-base.log", died).results().get(0).note()).contains("exit code 134");
    assertThat(compare("failed-head.log", "failed-base.log").count(Verdict.ADDED)).isOne();
  }

  @Test
  void aLogOfNothingButCrashesRegresses() throws IOException {
    Path only =
        edited(
            "failed-head.log",
            text -> text.substring(text.lastIndexOf("# JMH"), text.indexOf("# Run c")));
    assertThat(compare("failed-base.log", only).outcome()).isEqualTo(Verdict.REGRESSED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "     [java] ",
        "[10:02:%d] ",
        "benchmark\tRun JMH\t2025-01-02T10:02:%d.1Z ",
        "app-1  | ",
        "[%5d.2s] "
      })
  void anySteadyPrefixIsTakenOff(String prefix) throws IOException {
    AtomicInteger second = new AtomicInteger();
    Path head =
        edited(
            "ant-prefix.log",
            text ->
                text.lines()
                    .map(
                        line ->
                            prefix.formatted(second.incrementAndGet())
                                + line.replaceFirst("^ *\\[java] ?", ""))
                    .map(String::stripTrailing)
                    .collect(Collectors.joining("\n")));
    assertThat(compare("failed-base.log", head).results())
        .extracting(Change::verdict, Change::samples, change -> Math.round(change.ratio()))
        .containsExactly(tuple(Verdict.REGRESSED, 3, 2L), tuple(Verdict.UNCHANGED, 3, 1L));
  }

  @Test
  void aProfilersLinesBetweenForksLoseNone() throws IOException {
    String lines =
        "# Processing profiler results: SafepointsProfiler\n$0\n# Preparing profilers: SafepointsProfiler";
    Path log = edited("failed-base.log", text -> text.replaceAll("# Fork: [23] of 3", lines));
    assertThat(compare(log, log).results()).extracting(Change::samples).containsExactly(3, 3);
  }

  @Test
  void tooFewDigitsDecideNothing() {
    Change change = compare("rounded-base.log", "rounded-head.log").results().get(0);
    assertThat(change.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(change.note()).contains("too few digits");
    assertThat(change.high()).isGreaterThan(0.0024 / 0.0016);
  }

  @Test
  void resultsOfUnlikeFilesOrHeadingsStayApart() throws IOException {
    String table =
        "%s summary:\nBenchmark  Mode  Cnt  Score  Error  Units\nText.split  avgt  3  %s ± 1.000  ns/op\n\n";
    Path base = write(table.formatted("js", "800.000") + table.formatted("linuxX64", "100.000"));
    Path head = write(table.formatted("js", "400.000") + table.formatted("linuxX64", "200.000"));
    for (Comparison both : List.of(compare("targets-base", "targets-head"), compare(base, head))) {
      assertThat(both.results())
          .extracting(
              change -> change.params().get("source").split(" ", -1)[0],
              change -> Math.round(10 * change.ratio()))
          .containsExactly(tuple("linuxX64", 20L), tuple("js", 5L));
    }
  }

  @ParameterizedTest
  @CsvSource({"run1, run2, run1, run2", "monday, tuesday, friday, sunday"})
  void repeatedRunsInAFolderAreStillForks(String a, String b, String c, String d)
      throws IOException {
    for (String name : List.of("base/" + a, "base/" + b, "head/" + c, "head/" + d)) {
      Path file = folder.resolve(name + ".json");
      Files.createDirectories(file.getParent());
      Files.copy(FILES.resolve("targets-base/js.json"), file);
    }
    assertThat(compare(folder.resolve("base"), folder.resolve("head")).results())
        .extracting(Change::samples)
        .containsExactly(2);
  }

  @Test
  void aSpreadsheetsThousandsAreNoDecimals() throws IOException {
    Path german =
        write(
            "Benchmark;Mode;Threads;Samples;Score;Score Error;Unit\na.B.m;thrpt;1;15;98.765;321,5;ops/s");
    for (Object head : List.of("grouped-head.csv", german)) {
      assertThat(compare("grouped-base.csv", head).results().get(0).ratio())
          .isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void aNameThatEndsLikeAModeIsAName() {
    assertThat(compare("pasted-table.md", "pasted-table.md").results())
        .extracting(Change::baseNanosPerOp)
        .satisfiesExactlyInAnyOrder(
            hit -> assertThat(hit).isCloseTo(12.5, within(1e-9)),
            miss -> assertThat(miss).isCloseTo(170.3, within(1e-9)));
  }

  @Test
  void unequalForksSeldomAlarm() throws IOException {
    Random random = new Random(1);
    int alarms = 0;
    for (int run = 0; run < 100; run++) {
      alarms += compare(noise(random, 10), noise(random, 2)).outcome() == Verdict.REGRESSED ? 1 : 0;
    }
    assertThat(alarms).isLessThanOrEqualTo(5);
  }

  @Test
  void otherCountersAreNotedAndEqualFilesShowEqualBytes() throws IOException {
    String result =
        """
        {"benchmark": "a.B.c", "mode": "avgt", "jdkVersion": "17", "jvmArgs": ["%s"],
         "primaryMetric": {"score": 10, "scoreUnit": "ms/op", "rawData": [[10], [10], [10]]},
         "secondaryMetrics": {
           "recall": {"score": 3, "scoreUnit": "#", "rawData": [[%s], [%2$s], [%2$s]]},
           "gc.alloc.rate.norm": {"score": 3, "scoreUnit": "B/op", "rawData": [[16], [24], [32]]}}}""";
    Change change =
        compare(write(result.formatted("-Xmx1g", 0.95)), write(result.formatted("-Xmx1g", 0.93)))
            .results()
            .get(0);
    assertThat(change.note()).isEqualTo("recall fell from 0.95 to 0.93");
    assertThat(change.headBytesPerOp()).isEqualTo(change.baseBytesPerOp());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "markdown", "junit"})
  void everyOutputGivesBothTimes(String format) {
    assertThat(
            Cli.run(
                    "compare",
                    FILES.resolve("failed-base.log"),
                    FILES.resolve("ant-prefix.log"),
                    "--format",
                    format)
                .out())
        .containsPattern("200 ns.{1,6}400 ns");
  }

  @Test
  void pairsOfAnEarlierReleaseStillShowItsNewAllocation() {
    Cli run = Cli.run("gate", "--merge", FILES.resolve("unconfirmed-gate.json"));
    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).contains("new allocation");
  }

  private Path noise(Random random, int forks) throws IOException {
    String result =
        "{\"benchmark\": \"a.B.m%d\", \"mode\": \"avgt\", \"primaryMetric\": {\"score\": 100, \"scoreUnit\": \"ns/op\", \"rawData\": %s}}";
    Supplier<List<Double>> fork = () -> List.of(100 * Math.exp(0.05 * random.nextGaussian()));
    return write(
        IntStream.range(0, 50)
            .mapToObj(i -> result.formatted(i, Stream.generate(fork).limit(forks).toList()))
            .toList()
            .toString());
  }

  private Path edited(String name, UnaryOperator<String> edit) throws IOException {
    return write(edit.apply(Files.readString(FILES.resolve(name))));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "results", ".txt"), text);
  }

  private static Comparison compare(Object base, Object head) {
    return new StoredResults(FILES.resolve(base.toString()), note -> {})
        .compare(
            new StoredResults(FILES.resolve(head.toString()), note -> {}), Thresholds.of(0.05));
  }
}
