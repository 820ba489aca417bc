package knapbench.harness.results.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  void marksBetweenThousandsAreDroppedOnlyBesideADecimalMark() {
    assertThat(List.of("1,170.5", "1.170,5", "1\u00A0170,5", "1'170.5"))
        .allMatch(text -> Numerals.parse(text) == 1170.5);
    assertThat(Numerals.parse("1,170")).isEqualTo(1.17);
    assertThatThrownBy(() -> Numerals.parse("1,170,500")).hasMessageContaining("not a number");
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
  void anAssumedCodePageIsSaid() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.txt"),
            "Benchmark Mode Cnt Score Error Units\nA.b avgt 5 2.5 ± 0.1 us/op\n",
            StandardCharsets.ISO_8859_1);
    List<String> notes = new ArrayList<>();
    assertThat(JmhFiles.read(file, notes::add)).hasSize(1);
    assertThat(notes).singleElement().asString().contains("Windows-1252");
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
