package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.SharedData;
import knapbench.cli.page.Reports;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void theHeadlineIsAgainstTheFasterPeerAtEachSize() throws IOException {
    Path file =
        new MadeUpRun()
            .search("nsga2", "Q1", 100)
            .peer("a", "Q1", 5_000)
            .peer("b", "Q1", 9_000)
            .search("nsga2", "Q7", 200)
            .peer("a", "Q7", 7_000)
            .peer("b", "Q7", 4_000)
            .write(folder.resolve("peers.json"));
    assertThat(headlines(file))
        .containsExactly("Our nsga2 runs 20.0× to 50.0× as fast as the faster of a and b");
  }

  @Test
  void aHistoryFollowsTheCommitsAndNotTheFileNames() throws IOException {
    for (int day = 1; day <= 8; day++) {
      run(day < 5 ? 100 : 80).write(folder.resolve(9 - day + ".json"), "one CPU", day);
    }
    assertThat(headlines(folder))
        .containsExactly(
            "Parser.read has taken 20.0% less time since c5e5a0b",
            "1 benchmark, 80.0 ns an operation");
  }

  @Test
  void aSlowerMachineIsNoShift() throws IOException {
    for (int day = 1; day <= 12; day++) {
      run(day <= 6 ? 100 : 150)
          .write(folder.resolve(day + ".json"), day <= 6 ? "fast" : "slow", day);
    }
    assertThat(headlines(folder)).hasSize(3).endsWith("No lasting shift in 6 revisions");
  }

  @Test
  void repeatsOfOneSlowCommitAreOneReadingAndSoNoShift() throws IOException {
    for (int repeat = 1; repeat <= 10; repeat++) {
      run(repeat < 7 ? 100 : 150)
          .write(folder.resolve(repeat + ".json"), "one CPU", Math.min(repeat, 7));
    }
    assertThat(headlines(folder)).endsWith("No lasting shift in 7 revisions");
  }

  @Test
  void aStoredSolutionGivesTheSamePageAsAFreshOne() throws IOException {
    Path fresh = folder.resolve("fresh.html");
    Cli solve =
        Cli.run(
            "solve",
            "Q8",
            "--algorithm",
            "exact",
            "--packings",
            "all",
            "--format",
            "json",
            "--html",
            fresh);
    report(Files.writeString(folder.resolve("q8.json"), solve.out()));
    assertThat(page()).hasSameBinaryContentAs(fresh);
  }

  @Test
  void otherProjectsResultsAreDrawn() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.file("jmh-json"))) {
      for (Path file : files.toList()) {
        assertThat(headlines(file))
            .singleElement()
            .asString()
            .containsPattern("s an operation$|× slower than |the fastest is |a clear first");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | the file is empty",
        "[{\"benchmark\": | cut short",
        "{\"format\":\"knapbench-profile\"} | cannot be drawn",
        "{\"format\":\"knapbench-solve\",\"version\":9} | version 9",
        "{\"format\":\"knapbench-solve\",\"version\":1} | no \"instance\"",
        "{\"format\":\"knapbench-study\",\"version\":1,\"instances\":[],\"presets\":[]} | damaged"
      })
  void aBadFileIsNamedWithItsCause(String content, String cause) throws IOException {
    Cli cli = report(Files.writeString(folder.resolve("bad.json"), content));
    assertThat(cli.assertRefused("bad.json", cause).err()).hasLineCount(1);
    assertThat(page()).doesNotExist();
  }

  @Test
  void inAFolderABadFileIsPassedOverAloud() throws IOException {
    Files.writeString(folder.resolve("cut.json"), "[{");
    assertThat(report(folder).err()).contains("no results in");
    run(100).write(folder.resolve("good.json"));
    Cli cli = report(folder);
    assertThat(cli.exitCode()).isZero();
    assertThat(cli.err()).contains("passed over", "cut.json");
  }

  @Test
  void onlyAnEarlierReportIsReplaced() throws IOException {
    Path results = run(100).write(folder.resolve("run.json"));
    assertThat(report(results).exitCode()).isZero();
    assertThat(report(results).exitCode()).isZero();
    Files.writeString(page(), "my notes");
    assertThat(report(results).err()).contains("is not a knapbench report");
    assertThat(page()).hasContent("my notes");
  }

  @Test
  void aPageThatIsInTheWayDoesNotFailTheCommandThatMeasured() throws IOException {
    Files.writeString(page(), "my notes");
    List<String> err = new ArrayList<>();
    Reports.beside(run(100).write(folder.resolve("page.json")), err::add);
    assertThat(err).singleElement().asString().startsWith("No HTML report: ");
    assertThat(page()).hasContent("my notes");
  }

  @Test
  void aLinkToAFlameGraphIsRelativeAndEncoded() {
    assertThat(Reports.url(Path.of("results/a.html"), Path.of("profiles/a #1/flamegraph.html")))
        .isEqualTo("./../profiles/a%20%231/flamegraph.html");
  }

  private static MadeUpRun run(double nanos) {
    return new MadeUpRun().add("demo.Parser.read", nanos);
  }

  private Path page() {
    return folder.resolve("page.html");
  }

  private Cli report(Path source) {
    return Cli.run("report", source, "--out", page(), "--format", "json");
  }

  private List<String> headlines(Path source) throws IOException {
    Cli cli = report(source);
    assertThat(cli.err()).isEmpty();
    return Json.MAPPER.readTree(cli.out()).findValuesAsText("headline");
  }
}
