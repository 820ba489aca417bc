package knapbench.harness.results.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import knapbench.BadInputException;
import knapbench.SharedData;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.TEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmhFilesTest {
  private static final String CSV =
      """
      "Benchmark";"Mode";"Threads";"Samples";"Score";"Score Error (99,9%)";"Unit";"Param: n"
      "a.B.c";"thrpt";2;5;"2,500000";NaN;"ops/ms";10
      "a.B.c:·gc.alloc.rate.norm";"thrpt";2;5;"24,000000";"0,1";"B/op";10
      "a.B.d";"avgt";1;5;"1,5";"0,1";"us/op";
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "jjq-before.json, 15, 6.51613",
    "jjq-after.json, 15, 8.67634",
    "101-jmh-gc-12threads.json, 4, 516.463",
    "pgclient-sample.json, 2, 3.72832",
    "java-benchmarks-ss-nan.json, 12, 5.6141e6",
    "arraycopy-2016.json, 100, 17.6891",
    "collections-groups.json, 85, 276.709",
    "fs2-5forks.json, 9, 61.1378",
    "bloomfilter-decimal-comma.csv, 10, 23.484553",
    "sorting-decimal-point.csv, 4, 0.125965"
  })
  void readsOtherProjectsFiles(String name, int count, double firstScore) {
    List<JmhResult> results = JmhFiles.read(SharedData.file("jmh-json/" + name));
    assertThat(results).hasSize(count);
    assertThat(TEstimate.of(results.get(0).primary().forkMeans()).mean())
        .isCloseTo(firstScore, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsCsvWithDecimalCommasAndSecondaryRows(String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("r.csv"), CSV, Charset.forName(charset));
    List<JmhResult> results = JmhFiles.read(file);
    assertThat(results)
        .extracting(result -> result.id().label())
        .containsExactly("B.c n=10 threads=2", "B.d");
    assertThat(results).extracting(r -> r.nanosPerOp().score()).containsExactly(4e5, 1500.0);
    assertThat(results.get(0).bytesPerOp()).hasValue(24);
    assertThat(results.get(1).bytesPerOp()).isEmpty();
  }

  @Test
  void columnsMayComeInAnyOrder() throws IOException {
    String text = "Unit,Score Error,Score,Threads,Mode,Benchmark\r\nns/op,1,7,1,avgt,a.B.c\r\n";
    assertThat(JmhFiles.read(Files.writeString(folder.resolve("r.csv"), text)))
        .extracting(result -> result.primary().score())
        .containsExactly(7.0);
  }

  @Test
  void theIntervalIsOverForksNotIterations() throws IOException {
    TEstimate estimate =
        TEstimate.of(json("[[9,9,9],[10,10,10],[11,11,11]]", "").nanosPerOp().forkMeans());
    assertThat(estimate.mean()).isEqualTo(10);
    assertThat(estimate.margin()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-5));
    assertThat(json("[[9,10]]", "").cost().hasInterval()).isFalse();
  }

  @Test
  void flagsForksThatAreStillSpeedingUpOrNeverDid() throws IOException {
    assertThat(
            json("[[10,11,10],[90,12,10],[500,500,500],[11,10,30],[9,9,9]]", "").unsettledForks())
        .containsExactly(1, 2);
  }

  @Test
  void anOmittedAllocationFigureMeansZero() throws IOException {
    assertThat(json("[[1]]", secondary("gc.alloc.rate", "[[0]]")).bytesPerOp()).hasValue(0);
  }

  @Test
  void aChecksumCountsOnlyIfEveryIterationAgrees() throws IOException {
    assertThat(json("[[1]]", secondary("checksum", "[[7,7],[7]]")).checksum()).hasValue(7);
    assertThat(json("[[1]]", secondary("checksum", "[[7,8]]")).checksum()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | is empty",
        "[] | holds no results",
        "[{\"benchmark\": \"a\", | cut short",
        "{} | not a JMH result file",
        "[{\"benchmark\": \"a\"}] | result 1: no \"mode\"",
        "hello | not a JMH result file",
        "Benchmark,Mode,Threads,Score,Score Error,Unit\\na,avgt,1,2 | :2: the row is cut short",
        "Benchmark,Mode,Threads,Score,Score Error,Unit\\na,avgt,1,x,1,s/op | :2: 'x' is not a",
        "Benchmark,Mode,Threads,Score,Score Error,Unit\\na,avgt,1,2,1,ns/ | :2: unknown unit"
      })
  void badFilesAreRefusedWithTheCause(String content, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), content.replace("\\n", "\n"));
    assertThatThrownBy(() -> JmhFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  @Test
  void theEnvironmentIsKeptBesideItsResults() {
    Path results = folder.resolve("run.json");
    assertThat(Environment.readBeside(results)).isEmpty();
    Environment here = Environment.capture(folder, List.of("-Xmx1g"), "vector", Map.of("a", "b"));
    here.writeBeside(results);
    assertThat(folder.resolve("run.env.json")).exists();
    assertThat(Environment.readBeside(results)).contains(here);
    assertThat(here.commit()).isNull();
  }

  private static String secondary(String name, String raw) {
    return "\"%s\": {\"score\": 1, \"scoreUnit\": \"#\", \"rawData\": %s}".formatted(name, raw);
  }

  private JmhResult json(String raw, String secondary) throws IOException {
    String text =
        """
        [{"benchmark": "a.B.c", "mode": "avgt", "threads": 1, "secondaryMetrics": {%s},
          "primaryMetric": {"score": 1, "scoreError": "NaN", "scoreUnit": "ns/op", "rawData": %s}}]
        """
            .formatted(secondary, raw);
    return JmhFiles.read(Files.writeString(folder.resolve("r.json"), text)).get(0);
  }
}
