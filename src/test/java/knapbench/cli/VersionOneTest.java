package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import knapbench.storage.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What releases 1.0.0 to 1.2.0 wrote still opens, and their flags and fields are all still there.
 * The files stand for those that users keep, so they are never regenerated.
 */
@ParameterizedClass
@ValueSource(strings = {"version-1", "version-1.1", "version-1.2"})
class VersionOneTest {
  /** docs/upgrading.md tells of each. */
  private static final Set<String> DROPPED = Set.of("gate --pairing");

  @Parameter String version;
  private Path release;

  @TempDir Path folder;

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    release = Path.of("src/test/resources", version);
    try (Stream<Path> files = Files.walk(release)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(release.relativize(file).toString()));
      }
    }
  }

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    List<String> flags =
        Main.commandLine().getSubcommands().entrySet().stream()
            .flatMap(
                command ->
                    command.getValue().getCommandSpec().optionsMap().keySet().stream()
                        .map(flag -> command.getKey() + " " + flag))
            .toList();
    for (String line : Files.readAllLines(at("flags.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(flags)
          .containsAll(
              words.stream()
                  .skip(1)
                  .map(flag -> words.get(0) + " " + flag)
                  .filter(flag -> !DROPPED.contains(flag))
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench.json", "gate.json", "solve.json", "study"})
  void resultsAreDrawn(String name) throws IOException {
    assertThat(json("report", at(name), "--out", at("page.html")).findValues("headline"))
        .hasSize(1);
  }

  @Test
  void aBenchShardMergesIntoASummaryWithTheSameFields() throws IOException {
    assertKeepsFields(
        "bench-summary.json", json("bench", "--out", at("all.json"), "--merge", at("bench.json")));
  }

  @Test
  void savedPairsGiveTheSameVerdict() throws IOException {
    Cli cli = Cli.run("gate", "--merge", at("gate.json"), "--format", "json");
    JsonNode now = Json.MAPPER.readTree(cli.out()).get("results");

    assertThat(cli.exitCode()).isEqualTo(1);
    assertThat(fields(now, "")).containsAll(fields(Json.read(at("gate.json")).get("results"), ""));
  }

  @Test
  void aSolutionHasTheSameFields() throws IOException {
    assertKeepsFields("solve.json", json("solve", "Q5", "--max-weight", 6));
  }

  @Test
  void aStudyOpensButIsNotMixedWithOtherDraws() throws IOException {
    study("study").assertRefused("other results");
    assertThat(Cli.run("report", at("study"), "--out", at("page.html")).out())
        .contains("By hypervolume after 40 evaluations");
    study("again");
    assertKeepsFields("study/summary.json", Json.read(at("again/summary.json")));
  }

  @Test
  void anUnfinishedStudyOpensWithTheRoundsThatItHas() throws IOException {
    Files.delete(at("study/summary.json"));
    Files.delete(at("study/rounds/b4468eaa4c0a236e/paper-1.json"));
    Cli cli = Cli.run("report", at("study"), "--out", at("page.html"));
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    assertThat(at("page.html"))
        .content(StandardCharsets.UTF_8)
        .contains("unfinished", ">moeo-wcd</th>")
        .containsPattern("Q[58]: ");
  }

  private Cli study(String out) {
    return Cli.run(
        "study",
        "--instance=Q5,Q8",
        "--algorithm=moeo-wcd,nsga2",
        "--preset=paper",
        "--population=20",
        "--evaluations=40",
        "--runs=1",
        "--out",
        at(out));
  }

  @Test
  void aProfileCanBeCompared() throws IOException {
    assertThat(
            json("profile", "--diff", at("profile"), at("profile"), "--out", at("diff"))
                .get("phases"))
        .isNotEmpty();
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  private void assertKeepsFields(String stored, JsonNode now) {
    assertThat(fields(now, "")).containsAll(fields(Json.read(release.resolve(stored)), ""));
  }

  /** The path of every field, without the indexes of arrays. */
  private static Set<String> fields(JsonNode node, String path) {
    Set<String> paths = new TreeSet<>(Set.of(path));
    if (node.isArray()) {
      node.forEach(element -> paths.addAll(fields(element, path)));
    }
    node.properties().forEach(f -> paths.addAll(fields(f.getValue(), path + "/" + f.getKey())));
    return paths;
  }

  private static JsonNode json(Object... args) throws IOException {
    Cli cli = Cli.run(Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray());
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return Json.MAPPER.readTree(cli.out());
  }
}
