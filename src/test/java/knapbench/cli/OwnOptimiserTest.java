package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnOptimiserTest {
  private static final String SPEND = "while (box.hasBudget()) box.evaluate(genes);";

  @TempDir Path folder;

  @Test
  void theManualsOptimiserSolvesAndIsRankedBesideOurs() throws IOException {
    Path classes = Optimisers.ofTheManual(folder);
    assertThat(
            Cli.run("solve", "Q1", "--classpath", classes, "--algorithm", "my.HillClimber").out())
        .contains("my.HillClimber, seed 1, population 400: 10,000 evaluations", "Best packing");
    Cli study = study(classes, "nsga2,my.HillClimber");
    assertThat(study.out())
        .as(study.err())
        .containsPattern("my.HillClimber +nsga2 +start")
        .contains("Wilcoxon tests of my.HillClimber")
        .doesNotContain("Evaluations made");
    assertThat(study.err()).contains("my.HillClimber runs alike under every preset");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(">my.HillClimber</th>");
  }

  @Test
  void anEarlyStopIsReportedWithItsRealCount() throws IOException {
    Path classes =
        Optimisers.doing(
            folder, "for (int i = box.random().nextInt(50); i >= 0; i--) box.evaluate(genes);");
    assertThat(study(classes, "my.Mine,nsga2").out())
        .contains("Stopped before the budget was spent: my.Mine.", "Evaluations made");
    String count = Files.readAllLines(folder.resolve("out/runs.csv")).get(1).split(",", -1)[5];
    assertThat(Cli.run("solve", "Q1", "--classpath", classes, "--algorithm", "my.Mine").out())
        .contains("my.Mine stopped early, after " + count + " of 10,000");
  }

  @Test
  void aStudyIsResumedOnlyWhileAllItsClassesAreTheSame() throws IOException {
    study(Optimisers.doing(folder, SPEND), "my.Mine");
    assertThat(study(Optimisers.ofTheManual(folder), "my.Mine").err())
        .contains("resuming after 8 rounds");
    study(Optimisers.doing(folder, "genes[0] = 1; " + SPEND), "my.Mine")
        .assertRefused("another build of my.Mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genes[2] = 99; box.evaluate(genes); | my.Mine | with seed 1: evaluate was given genes[2] = 99",
        "while (true) box.evaluate(genes); | my.Mine | with seed 1: evaluate was called after all",
        "throw new AssertionError(7); | my.Mine | with seed 1: it threw java.lang.AssertionError: 7 (Mine.java:6)",
        "return; | my.Other | was not found",
        "return; | my.Helper | does not implement"
      })
  void everyCommandNamesTheClassAndItsFault(String code, String name, String cause)
      throws IOException {
    Path classes = Optimisers.doing(folder, code);
    for (String start :
        List.of(
            "solve Q1",
            "study --instance Q1 --threads 1 --out OUT",
            "bench --instance Q1 --out OUT.json",
            "profile --out OUT-profile")) {
      Stream<Object> words =
          Stream.of(start.split(" ", -1))
              .map(word -> word.replace("OUT", folder.resolve("out").toString()));
      Cli.run(
              Stream.concat(words, Stream.of("--classpath", classes, "--algorithm", name))
                  .toArray())
          .assertRefused(name, cause);
    }
  }

  private Cli study(Path classes, String algorithms) {
    return Cli.run(
        "study",
        "--instance=Q5,Q8",
        "--population=20",
        "--evaluations=100",
        "--runs=2",
        "--classpath",
        classes,
        "--algorithm",
        algorithms,
        "--out",
        folder.resolve("out"));
  }
}
