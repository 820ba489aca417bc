package knapbench.harness.results.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import knapbench.BadInputException;
import knapbench.harness.results.JmhResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmhTextTest {
  private static final String TABLE =
      """
      Benchmark                       (size)  (text)  Mode  Cnt    Score    Error  Units
      a.b.Sort.run                       100     x y  avgt    4   12,500 ±  0,210  us/op
      a.b.Sort.run:·gc.alloc.rate.norm   100     x y  avgt    4   24,000 ±  0,001   B/op
      a.b.Sort.run:gc.count              100     x y  avgt    4      ≈ 0           counts
      a.c.Tiny.run                       N/A     N/A    ss         ≈ 10⁻⁴           s/op
      """;

  private static final String SECTION =
      """
      # JMH version: 1.37
      # VM version: JDK 17.0.9, OpenJDK 64-Bit Server VM, 17.0.9+9
      # VM options: -Xmx1g
      # Warmup: 1 iterations, 1 s each
      # Measurement: 2 iterations, 1 s each, 10 calls per op
      # Threads: 2 threads, will synchronize iterations
      # Benchmark mode: Average time, time/op
      # Benchmark: alpha.beta.Sort.run
      # Parameters: (size = 100, text = x y)

      # Run progress: 0.00% complete, ETA 00:00:09
      # Warmup Fork: 1 of 1
      Iteration   1: 99,000 us/op
      Iteration   2: 99,000 us/op
      # Fork: 1 of 2
      # Warmup Iteration   1: 50,000 us/op
      Iteration   1: 12,000 ±(99.9%) 0,100 us/op
      Iteration   2: 12,200 ±(99.9%) 0,100 us/op
      # Fork: 2 of 2
      Iteration   1: 12,800 us/op
      Iteration   2: 13,000 us/op

      # Run complete. Total time: 00:00:09
      """;

  @TempDir Path folder;

  @Test
  void jmhsOwnTextHasNoThousandsUnlessAnotherNumberShowsThem() {
    assertThat(List.of("1,170.5", "1.170,5", "1\u00A0170,5", "1'170.5"))
        .allMatch(text -> Numerals.ofText().parse(text) == 1170.5);
    assertThat(Numerals.ofText().parse("1,170")).isEqualTo(1.17);
    assertThat(Numerals.ofText("0.25").parse("1,170")).isEqualTo(1170);
  }

  @Test
  void aScoreThatMayMeanTwoThingsIsRefusedAsAWeightIs() {
    assertThatThrownBy(
            () ->
                read(
                    "Benchmark;Mode;Threads;Samples;Score;Score Error;Unit\nA.b;avgt;1;5;1,234;12;ns/op"))
        .hasMessageContaining("r.txt:2: '1,234' is ambiguous");
  }

  @Test
  void rowsAfterAStrayLineAreRead() throws IOException {
    assertThat(read(TABLE.replace("a.c.Tiny", "(a line that was pasted in)\na.c.Tiny"))).hasSize(2);
    assertThatThrownBy(() -> read(TABLE + "a.c.Wrapped.run\n avgt 4 1.000 ns/op"))
        .hasMessageContaining("r.txt:7: the row is cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"loaded 3 files\n", "cache: ", "a\nb 5 MB/s\n", "(*interrupt*) "})
  void whatAForkPrintsBeforeAScoreIsPassedOver(String printed) throws IOException {
    assertThat(read(SECTION.replace("12,800", printed + "12,800")).get(0).primary().forks())
        .containsExactly(List.of(12.0, 12.2), List.of(12.8, 13.0));
  }

  @Test
  void aScoreThatIsLostAmongOtherOutputIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read(SECTION.replace("12,800", "...12,800")))
        .hasMessageContaining("r.txt:20: this iteration's score is lost");
  }

  @Test
  void theColumnsOfTheCsvMayStandInMarkdown() throws IOException {
    assertThat(
            read(
                "| Benchmark | Mode | Threads | Samples | Score | Score Error (99.9%) | Unit |\n|---|:-:|---|---|--:|---|---|\n| A.b | avgt | 1 | 5 | 2.500 | 0.100 | ns/op |"))
        .extracting(result -> result.nanosPerOp().score())
        .containsExactly(2.5);
  }

  @ParameterizedTest
  @CsvSource({
    "jdk17, jdk21, 11, 2",
    "jdk-17, jdk-21, 99, 2",
    "run1, run2, 11, 1",
    "run1, run2, 99, 1",
    "1, 2, 99, 1"
  })
  void whatIsPooledDependsOnTheNamesAlone(String first, String second, int time, int results)
      throws IOException {
    String table = "Benchmark Mode Cnt Score Error Units\nA.b avgt 5 %s.000 ns/op\n";
    Files.writeString(folder.resolve(first + ".txt"), table.formatted(10));
    Files.writeString(folder.resolve(second + ".txt"), table.formatted(time));
    assertThat(JmhFiles.read(folder)).hasSize(results);
  }

  @Test
  void aFilePastTheLimitIsRefusedByItsSize() throws IOException {
    Path file = folder.resolve("r.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(257L << 20);
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThatThrownBy(() -> JmhFiles.read(file)).hasMessageContaining("limit of 256 MiB");
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(64 << 20);
  }

  @Test
  void aTableHasParametersAndSecondaryRows() throws IOException {
    List<JmhResult> results = read(TABLE);
    assertThat(results)
        .extracting(result -> result.id().label())
        .containsExactly("Sort.run size=100 text=x y", "Tiny.run");
    assertThat(results)
        .extracting(result -> result.nanosPerOp().score())
        .containsExactly(12_500.0, 100_000.0);
    assertThat(results.get(0).bytesPerOp()).hasValue(24);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[info] ", "2026-01-02T03:04:05.1234567Z "})
  void aWholeLogAlsoGivesNamesThreadsBatchesAndForks(String prefix) throws IOException {
    JmhResult result =
        read((SECTION + TABLE + "BUILD SUCCESSFUL in 9s").replaceAll("(?m)^", prefix)).get(0);
    assertThat(result.id().benchmark()).isEqualTo("alpha.beta.Sort.run");
    assertThat(result.id().threads()).isEqualTo(2);
    assertThat(result.jdkVersion()).isEqualTo("17.0.9");
    assertThat(result.nanosPerOp().forkMeans()).containsExactly(1_210, 1_290);
    assertThat(result.bytesPerOp()).hasValue(2.4);
  }

  @Test
  void aLogThatEndsEarlyKeepsItsFinishedForks() throws IOException {
    assertThat(
            read(SECTION.substring(0, SECTION.indexOf("Iteration   2: 13")))
                .get(0)
                .nanosPerOp()
                .forkMeans())
        .containsExactly(1_210);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| Benchmark | (n) | Mode | Cnt | Score | Error | Units |\n|---|--:|---|--:|--:|--:|---|\n| `A.b` | 7 | avgt | 5 | **2.5** | 0.1 | us/op |",
        "Benchmark | (n) | Mode | Cnt | Score | Error | Units\n-|-|-|-|-|-|-\nA.b | 7 | avgt | | 2.5 | ± 0.1 | usec/op",
        "```\nBenchmark (n) Mode Cnt Score Error Units\nA.b 7 thrpt 5 400000 +- 3 ops/sec\n```",
        "Benchmark\t(n)\tMode\tCnt\tScore\tError\tUnits\nA.b\t7\tavgt\t5\t0.0000025 ? 0.1\tsec/op"
      })
  void pastedTablesAreRead(String text) throws IOException {
    assertThat(read(text))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.id().label()).isEqualTo("A.b n=7");
              assertThat(result.nanosPerOp().score()).isCloseTo(2_500, within(1e-6));
            });
  }

  @Test
  void joinedCsvFilesKeepTheirOwnHeaders() throws IOException {
    String header = "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit";
    assertThat(
            read(
                header
                    + "\na.B.c,avgt,1,5,1,0,ns/op\n"
                    + header
                    + ",Param: n\na.B.d,avgt,1,5,2,0,ns/op,7\n"))
        .extracting(result -> result.id().label())
        .containsExactly("B.c", "B.d n=7");
  }

  @Test
  void runsWithOtherFlagsStayApart() throws IOException {
    assertThat(read(SECTION + SECTION.replace("-Xmx1g", "-Xmx2g") + SECTION))
        .extracting(
            result -> result.id().params().get("jvm"), result -> result.primary().forks().size())
        .containsExactly(tuple("-Xmx1g", 4), tuple("-Xmx2g", 2));
  }

  @Test
  void aTableFromAWindowsConsoleIsRead() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.txt"),
            "Benchmark Mode Cnt Score Error Units\nA.b avgt 5 2.5 ± 0.1 us/op\n",
            StandardCharsets.ISO_8859_1);
    assertThat(JmhFiles.read(file).get(0).primary().error()).isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{\"benchmark\": \"a\" \"mode\": 1}] | r.txt:1:20: not valid JSON: a comma or a closing bracket is missing",
        "[{\"benchmark\": oops}] | not valid JSON: this does not belong here",
        "'Benchmark Mode Cnt Score Error Units\nA.b avgt 5 fast us/op' | r.txt:2: the row is cut short"
      })
  void errorsAreInOurWords(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private List<JmhResult> read(String text) throws IOException {
    return JmhFiles.read(Files.writeString(folder.resolve("r.txt"), text));
  }
}
