package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import knapbench.format.Escape;
import knapbench.harness.history.History;
import knapbench.harness.history.StoredRun;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One rule says which runs may be compared, pooled or merged. */
class ComparableRunsTest {
  private static final Path RESULTS = Path.of("src/test/resources/results");
  private static final Path LAST_RELEASE = Path.of("src/test/resources/version-1.2");

  @TempDir Path folder;

  @Test
  void twoVersionsOfJmhAreNamed() {
    Cli.run(
            "compare",
            RESULTS.resolve("jmh-upgrade-base.json"),
            RESULTS.resolve("jmh-upgrade-head.json"))
        .assertRefused("not comparable", "JMH version: 1.", " against 1.");
  }

  @Test
  void theScaledTimesOfAnEarlierReleaseAreKeptApart() {
    Cli.run(
            "compare",
            "src/test/resources/version-1.1/bench.json",
            LAST_RELEASE.resolve("bench.json"))
        .assertRefused("the scaled times of release 1.2.0");
  }

  @Test
  void otherFlagsAreRefusedAndStartATrendOfTheirOwn() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String collector : List.of("G1", "G1", "Z", "Z")) {
      String result =
          """
          [{"benchmark": "a.B.c", "mode": "avgt", "jdkVersion": "17", "jvmArgs": ["-XX:+Use%sGC", "-Djava.io.tmpdir=%s"],
            "primaryMetric": {"score": 1, "scoreUnit": "ns/op", "rawData": [[1], [1]]}}]""";
      files.add(
          Files.writeString(
              folder.resolve(files.size() + ".json"), result.formatted(collector, files.size())));
    }
    assertThat(Cli.run("compare", files.get(0), files.get(1)).exitCode()).isZero();
    Cli.run("compare", files.get(1), files.get(2))
        .assertRefused("-XX:+UseG1GC against -XX:+UseZGC");
    assertThat(
            new History(
                    files.stream()
                        .map(file -> StoredRun.read(file, "" + file.getFileName(), note -> {}))
                        .toList())
                .trends())
        .extracting(History.Trend::machine)
        .satisfiesExactlyInAnyOrder(
            name -> assertThat(name).endsWith("-XX:+UseG1GC"),
            name -> assertThat(name).endsWith("-XX:+UseZGC"));
  }

  @Test
  void shardsOfDifferentCodeAreNotMerged() throws IOException {
    List<Path> shards = new ArrayList<>();
    for (int shard = 1; shard <= 2; shard++) {
      JsonNode gate = Json.read(LAST_RELEASE.resolve("gate.json"));
      gate.withObject("/measured").put("shard", shard).put("shards", 2);
      gate.withObject("/environment/workload").put("code", "digest " + shard);
      shards.add(Files.writeString(folder.resolve(shard + ".json"), Json.write(gate)));
    }
    Cli.run("gate", "--merge", shards.get(0), shards.get(1))
        .assertRefused("digest 1 against digest 2");
  }

  @Test
  void aForkThatWasKilledWithinAnIterationHasCrashed() throws IOException {
    String section =
        """
        # Measurement: 1 iterations, 1 s each
        # Benchmark mode: Average time, time/op
        # Benchmark: a.B.%s
        # Fork: 1 of 1
        Iteration   1: %s
        """;
    String kept = section.formatted("kept", "5.000 ns/op");
    Path base =
        Files.writeString(
            folder.resolve("base.log"), kept + section.formatted("killed", "5.000 ns/op"));
    Path head =
        Files.writeString(
            folder.resolve("head.log"),
            kept + section.formatted("killed", "<forked VM failed with exit code 137>"));
    Cli run = Cli.run("compare", base, head);
    assertThat(run.out()).contains("B.killed: crashed: forked VM failed with exit code 137");
    assertThat(run.exitCode()).isOne();
    assertThat(Cli.run("compare", base, Files.writeString(folder.resolve("less.log"), kept)).out())
        .containsPattern("B.killed +removed");
  }

  @Test
  void aCommentMentionsNobody() {
    assertThat(Escape.markdown("@team fixes #12")).isEqualTo("\\@&#8288;team fixes \\#&#8288;12");
  }
}
