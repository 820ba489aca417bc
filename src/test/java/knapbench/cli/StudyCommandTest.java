package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import knapbench.algorithm.Algorithm;
import knapbench.storage.Json;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void printsTablesAndWritesARowForEachRun() throws IOException {
    Cli result = study();
    assertThat(result.exitCode()).isZero();
    assertThat(result.out())
        .contains("Means of 2 runs", "[paper] Hypervolume", "[practical] Friedman", "Holm's p");
    assertThat(Files.readAllLines(out().resolve("runs.csv")))
        .hasSize(1 + 2 * 2 * Algorithm.values().length * 2)
        .element(1)
        .asString()
        .startsWith("1,paper,Q5,moeo-wcd,1,60,");
  }

  @Test
  void theStartStandsBesideTheAlgorithms() throws IOException {
    assertThat(study().out()).containsPattern(" random +start\n");
    assertThat(Files.readAllLines(out().resolve("start.csv")))
        .hasSize(1 + 2 * 2 * 2)
        .element(1)
        .asString()
        .startsWith("1,paper,Q5,start,1,20,");
    assertThat(read("report.html")).contains(">start</th>");
  }

  @Test
  void aStudyWithTheSwarmsOfTheFirstReleaseIsDrawnButNotResumed() throws IOException {
    Files.createDirectory(out());
    for (String name : List.of("plan.json", "summary.json")) {
      Files.copy(Path.of("src/test/resources/lopsided-swarm-study", name), out().resolve(name));
    }
    String before = read("summary.json");

    Cli.run(
            "study",
            "--instance=Q5",
            "--algorithm=mo-pso-mm",
            "--preset=paper",
            "--population=20",
            "--evaluations=40",
            "--runs=1",
            "--out",
            out())
        .assertRefused("other results", "another --out");
    assertThat(read("summary.json")).isEqualTo(before);
    assertThat(Cli.run("report", out(), "--out", out().resolve("page.html")).exitCode()).isZero();
    assertThat(read("page.html")).contains("Release 1.0.0 made this study");
  }

  @Test
  void aStudyOfEqualTimeKeepsToItsStoredBudgetsWhenResumed() throws IOException {
    Object[] timed = {
      "study",
      "--instance=Q5",
      "--algorithm=nsga2",
      "--preset=paper",
      "--population=20",
      "--runs=2",
      "--time=2ms",
      "--out",
      out()
    };
    assertThat(Cli.run(timed).out())
        .contains("a budget of 2 ms", "Evaluations made", "Median time taken");
    assertThat(read("report.html"))
        .contains("By hypervolume after 2 ms", "Gap to the exact front against time");
    long budget = Json.read(out().resolve("plan.json")).get("budgets").elements().next().asLong();
    String runs = read("runs.csv");
    assertThat(runs).contains("nsga2,2," + budget + ",");
    FileUtils.deleteQuietly(out().resolve("rounds").toFile());
    assertThat(Cli.run(timed).exitCode()).isZero();
    assertThat(read("runs.csv")).isEqualTo(runs);
    timed[6] = "--evaluations=60";
    Cli.run(timed).assertRefused("a budget of 2 ms, not 60 evaluations");
  }

  @Test
  void jsonOutputIsTheStoredSummary() {
    assertThat(study("--format", "json").out()).isEqualToIgnoringNewLines(read("summary.json"));
  }

  @Test
  void aRepeatedCommandReusesTheStoredRounds() {
    study();
    String first = read("summary.json");
    assertThat(study().err()).contains("resuming after 8 rounds");
    assertThat(read("summary.json")).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--runs | 3 | runs 2, not 3",
        "--evaluations | 80 | evaluations 60, not 80",
        "--population | 30 | population 20, not 30",
        "--preset | paper | presets [paper, practical], not [paper]",
        "--algorithm | mode | not [mode]",
        "--variant | keep-duplicates | variants [], not [keep-duplicates]",
        "--capacities | 9 | instances with other content"
      })
  void aFolderMadeWithOtherSettingsIsRefusedAndLeftAlone(String flag, String value, String cause) {
    study();
    String first = read("summary.json");
    study(flag, value).assertRefused(cause, "another --out");
    assertThat(read("summary.json")).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--runs | 0 | runs must be from 1",
        "--runs | 2000000000 | runs must be from 1",
        "--time | 1s | only one of --evaluations and --time",
        "--threads | 0 | threads must be from 1",
        "--population | 5 | population for moeo-wcd must be from 13",
        "--evaluations | 3 | at least one population",
        "--instance | Q5,q5 | the same instance",
        "--instance | Q10 | unknown instance",
        "--spark | local | this jar cannot run on Spark"
      })
  void impossibleSettingsAreRefusedBeforeAnythingIsWritten(
      String flag, String value, String cause) {
    study(flag, value).assertRefused(cause);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aFolderOfOtherFilesIsRefused() throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve("runs.csv"), "mine");
    assertThat(study().err()).contains("holds other files");
    assertThat(read("runs.csv")).isEqualTo("mine");
  }

  @Test
  void aDamagedRoundIsNamedAndRunsAgainOnceDeleted() throws IOException {
    study();
    String runs = read("runs.csv");
    Path round;
    try (Stream<Path> files = Files.walk(out())) {
      round = files.filter(file -> file.endsWith("paper-2.json")).findFirst().orElseThrow();
    }
    Files.writeString(round, Files.readString(round).substring(0, 300));
    assertThat(study().err()).contains(round.toString(), "Delete that file");
    Files.delete(round);
    assertThat(study().exitCode()).isZero();
    assertThat(read("runs.csv")).isEqualTo(runs);
  }

  @Test
  void aFileWithDecimalsAndAFormulaForANameIsStudiedSafely() throws IOException {
    Path file = Files.writeString(folder.resolve("=1+1.csv"), "weight,value\n1.5,2\n2,3\n");
    Cli result = study("--instance", file.toString(), "--capacities", "3");
    assertThat(result.err()).contains("weights times 10^1");
    assertThat(read("fronts.csv")).containsPattern("\n1,paper,'=1\\+1[.a-z]*,exact,15,2,1\n");
  }

  private Cli study(String... changes) {
    Map<String, Object> options =
        new LinkedHashMap<>(
            Map.of(
                "--instance", "Q5,Q8",
                "--population", 20,
                "--evaluations", 60,
                "--runs", 2,
                "--out", out()));
    for (int i = 0; i < changes.length; i += 2) {
      options.put(changes[i], changes[i + 1]);
    }
    Stream<String> words = options.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue());
    return Cli.run(Stream.concat(Stream.of("study"), words).toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private String read(String name) {
    return contentOf(out().resolve(name).toFile());
  }
}
