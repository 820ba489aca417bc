package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the terminal, the JSON and the page say of one run. */
class OneViewTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "avgt, 1, us/op, 0.25, 4.00M", "avgt, 4, ns/op, 250, 16.0M",
    "thrpt, 1, ops/us, 4, 4.00M", "thrpt, 4, ops/us, 16, 16.0M",
    "sample, 1, ns/op, 250, 4.00M", "sample, 4, ns/op, 250, 16.0M",
    "ss, 1, us/op, 0.25, 4.00M", "ss, 4, ns/op, 250, 16.0M"
  })
  void anOperationOf250NanosecondsIsOneFigureEverywhere(
      String mode, int threads, String unit, double score, String rate) throws IOException {
    Path file = stored(new MadeUpRun().add("a.B.run", 1).mode(mode, unit, score).threads(threads));

    JsonNode row = Json.MAPPER.readTree(show(file, "json").out()).at("/results/0");
    assertThat(row.get("nanosPerOp").asDouble()).isCloseTo(250, withinPercentage(0.1));
    assertThat(row.get("opsPerSecond").asDouble()).isCloseTo(4e6 * threads, withinPercentage(0.1));
    String headline = "1 benchmark, 250 ns an operation";
    assertThat(show(file, "text").out())
        .containsPattern("250 +244 to 256 +" + rate)
        .contains(headline);
    assertThat(Files.readString(folder.resolve("text.html")).replaceAll("<[^<>]+>", " "))
        .containsPattern("250 +244 to 256 +" + rate)
        .contains(headline);
  }

  @Test
  void valuesOfAParameterAreRankedAndAnEmptyControlIsNoRival() {
    assertThat(show(sets(), "text").out())
        .containsPattern("hash +fastest *\n +impl tree +6.00× slower")
        .endsWith("impl tree is 6.00× slower than impl hash\n")
        .doesNotContain("than baseline");
  }

  @Test
  void aStoredRunIsRankedAgainstAnotherBaseline() {
    assertThat(
            Cli.run(
                    "report",
                    sets(),
                    "--baseline",
                    "impl=tree",
                    "--out",
                    folder.resolve("page.html"))
                .out())
        .contains("hash is 6.00× faster than impl tree");
    Cli.run(
            "report",
            folder.resolve("run.json"),
            "--baseline",
            "impl=list",
            "--out",
            folder.resolve("page.html"))
        .assertRefused("impl=list");
  }

  @Test
  void aSizeIsNoAlternative() {
    Path file =
        stored(new MadeUpRun().add("a.B.run", 10, "size", 10).add("a.B.run", 90, "size", 100));
    assertThat(show(file, "text").out()).doesNotContain("slower").contains("10.0 ns to 90.0 ns");
  }

  @Test
  void growthWithSizeAndThreadsIsOneRowAnAlgorithm() {
    MadeUpRun run = new MadeUpRun();
    Map.of("Q1", 100, "uncorrelated-100x5", 200, "uncorrelated-1000x5", 500)
        .forEach(
            (instance, nanos) ->
                run.search("nsga2", instance, nanos).search("moeo-wcd", instance, 3 * nanos));
    run.search("nsga2", "uncorrelated-100x5", 250).threads(2);
    assertThat(show(stored(run), "text").out())
        .containsPattern("12 items +100 items +1,000 items +100 items, 2 threads")
        .containsPattern("nsga2 +100 ns +200 ns \\(2.0×\\) +500 ns \\(5.0×\\) +1.60× the rate");
  }

  private Path sets() {
    return stored(
        new MadeUpRun()
            .add("a.Sets.baseline", 0.4)
            .add("a.Sets.contains", 5, "impl", "hash")
            .add("a.Sets.contains", 30, "impl", "tree"));
  }

  private Path stored(MadeUpRun run) {
    return run.write(folder.resolve("run.json"), "Test CPU", 1);
  }

  private Cli show(Path file, String format) {
    Cli cli =
        Cli.run(
            "bench",
            "--merge",
            file,
            "--format",
            format,
            "--out",
            folder.resolve(format + ".json"));
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return cli;
  }
}
