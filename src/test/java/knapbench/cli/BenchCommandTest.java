package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import knapbench.cli.option.ParamOptions;
import knapbench.harness.results.Environment;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Everything about {@code bench} and {@code profile} that needs no fork. */
class BenchCommandTest {
  private static final String RESULT =
      """
      [{"benchmark": "knapbench.benchmark.SearchBenchmark.run", "mode": "avgt", "threads": 2,
        "params": {"algorithm": "%s"},
        "primaryMetric": {"score": 0, "scoreUnit": "ns/op", "rawData": [[100, 100], [%d, 100]]},
        "secondaryMetrics": {
          "hypervolume": {"score": 6, "scoreUnit": "#", "rawData": [[1.5, 1.5], [1.5, 1.5]]}}}]
      """;

  @TempDir Path folder;

  @Test
  void theValuesOfARepeatedParameterAddUp() {
    ParamOptions options =
        CommandLine.populateCommand(new ParamOptions(), "--param=s=x", "--param=s=y,z");
    assertThat(options.values()).containsExactly(Map.entry("s", List.of("x", "y", "z")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "bench --population 12; population for moeo-wcd must be from 13",
        "bench --evaluations 399; must be from 400",
        "bench --instance weak-100001x2; 1 to 100,000 items",
        "bench --instance Q10; Q10",
        "bench --instance /dev/stdin; save it to a file",
        "bench --algorithm nsga; Did you mean 'nsga2'",
        "bench --suite fast; Allowed: quick, full",
        "bench --threads 0; from 1 to 256",
        "bench --split 300; from 1 to 256",
        "bench --forks 0; from 1 to 1,000",
        "bench --time NaN; such as 100ms, 2s",
        "bench --shard 3/2; I from 1 to N",
        "bench --capacities 5; need --instance",
        "bench --baseline run; need --jar",
        "bench --jar pom.xml; not a jar",
        "bench --jar pom.xml --suite full; --suite does not go with --jar",
        "bench --jar pom.xml --algorithm mode; use --param",
        "bench --jar pom.xml --param size; a name and values",
        "bench Nothing; no benchmark matches",
        "bench --forks 2 --merge a.json; --forks does not go with --merge",
        "profile --population 12; must be from 13",
        "profile --algorithm mode,nsga2; one value for --algorithm",
        "profile --diff a b; not the folder of a profile"
      })
  void impossibleSettingsAreRefusedBeforeAnyWork(String line, String message) {
    assertThat(Cli.line(line).assertRefused(message).err())
        .doesNotContain("Measuring", "Profiling");
  }

  @Test
  void earlierResultsAreNotOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "mine");
    assertThat(Cli.run("bench", "--out", file).err()).contains("exists already");
    assertThat(file).hasContent("mine");
  }

  @Test
  void mergedShardsGiveOneFileAndOneTable() throws IOException {
    Path all = folder.resolve("all.json");
    Path first = shard("1/2", "mode", 100, 1);
    Cli cli =
        Cli.run(
            "bench",
            "--out",
            all,
            "--merge",
            Environment.fileBeside(first),
            first,
            shard("2/2", "nsga2", 900, 1));
    assertThat(cli.out())
        .containsPattern("algorithm +ns/evaluation +interval +evaluations/s +B/evaluation +hyperv")
        .containsPattern("mode +100 +100 to 100 +20.0M +- +0.75000\n")
        .containsPattern("nsga2 +224 +0.00811 to .* fork 2 unsettled");
    assertThat(JmhFiles.read(all)).hasSize(2);
    assertThat(Environment.readBeside(all).orElseThrow().workload())
        .isEqualTo(Map.of("benchmarks", "2"));
  }

  @Test
  void aMissingOrUnfinishedOrRepeatedShardStopsTheMerge() throws IOException {
    Path all = folder.resolve("all.json");
    Path first = shard("1/2", "mode", 100, 1);
    assertThat(Cli.run("bench", "--out", all, "--merge", first).err())
        .contains("missing shards: 2/2");
    assertThat(Cli.run("bench", "--out", all, "--merge", first, first).err()).contains("both hold");
    assertThat(
            Cli.run("bench", "--out", all, "--merge", first, shard("2/2", "nsga2", 100, 3)).err())
        .contains("1 of 3");
    assertThat(all).doesNotExist();
  }

  @Test
  void aShardWithNothingToDoSucceeds() throws IOException {
    Cli cli =
        Cli.run("bench", "--shard", "99/99", "--format", "json", "--out", folder.resolve("x.json"));
    JsonNode summary = Json.MAPPER.readTree(cli.out());
    assertThat(cli.exitCode()).isZero();
    assertThat(summary.get("results")).isEmpty();
    assertThat(summary.at("/environment/workload/shard").asText()).isEqualTo("99/99");
  }

  private Path shard(String shard, String algorithm, int firstIteration, int planned)
      throws IOException {
    Path file = folder.resolve(algorithm + ".json");
    Environment.capture(
            folder, List.of(), "vector", Map.of("shard", shard, "benchmarks", "" + planned))
        .writeBeside(file);
    return Files.writeString(file, RESULT.formatted(algorithm, firstIteration));
  }
}
