package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.algorithm.BlackBox;
import knapbench.algorithm.Front;
import knapbench.problem.Instance;
import knapbench.storage.Json;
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

  @Test
  void anOptimiserThatEndsTheJvmIsNamed() throws Exception {
    Path classes = Optimisers.doing(folder, "box.evaluate(genes); System.exit(0);");
    for (String command : List.of("solve", "study")) {
      Cli.inItsOwnJvm(
              folder,
              List.of(),
              command,
              command.equals("solve") ? "Q1" : "--instance=Q1",
              "--classpath",
              classes,
              "--algorithm=my.Mine")
          .assertRefused("my.Helper ended the JVM (Mine.java:6)");
    }
  }

  @Test
  void whatItPrintsGoesToStandardError() throws Exception {
    Path classes = Optimisers.doing(folder, "System.out.println(\"generation done\"); " + SPEND);
    Cli cli =
        Cli.inItsOwnJvm(
            folder,
            List.of(),
            "solve",
            "Q1",
            "--classpath",
            classes,
            "--algorithm=my.Mine",
            "--format=json");
    assertThat(Json.MAPPER.readTree(cli.out()).get("algorithm").asText()).isEqualTo("my.Mine");
    assertThat(cli.err()).contains("generation done");
  }

  @Test
  void anInterruptThatItLeavesBehindStopsNothing() throws IOException {
    Cli cli =
        study(Optimisers.doing(folder, SPEND + "Thread.currentThread().interrupt();"), "my.Mine");
    assertThat(cli.exitCode()).as(cli.err()).isZero();
  }

  @Test
  void oneClassRunsWithSeveralParametersAndEachRunLeavesATrace() throws IOException {
    Path classes =
        Optimisers.doing(
            folder, "for (int i = 0; i < box.parameter(\"steps\", 1); i++) box.evaluate(genes);");
    study(classes, "my.Mine?steps=3,my.Mine?steps=7");
    assertThat(Files.readAllLines(folder.resolve("out/traces-paper.csv")))
        .startsWith("version,preset,instance,algorithm,items,seed,evaluations,hypervolume")
        .contains("1,paper,Q5,my.Mine?steps=3,12,2,3,0", "1,paper,Q5,my.Mine?steps=7,12,1,7,0");
    Cli.run("solve", "Q1", "--classpath", classes, "--algorithm=my.Mine?stpes=3")
        .assertRefused("never asked for the parameter stpes");
    Cli.run("solve", "Q1", "--classpath", classes, "--algorithm=my.Mine?steps=many")
        .assertRefused("must be a number, not many");
  }

  @Test
  void theArchiveThatItReadsIsItsResultSoFar() {
    Instance instance = Instance.named("weak-100x5");
    List<List<Long>> seen = new ArrayList<>();
    Front front =
        BlackBox.run(
            box -> {
              int[] genes = new int[instance.items()];
              for (int member = 0; member < box.population(); member++) {
                box.greedy(member, genes);
                box.evaluate(genes);
              }
              for (int point = 0; point < box.archiveSize(); point++) {
                box.archivePacking(point, genes);
                box.evaluate(genes);
                assertThat(List.of(box.archiveWeight(point), box.archiveValue(point)))
                    .containsExactly(box.weight(), box.value());
                seen.add(List.of(box.weight(), box.value()));
              }
            },
            instance,
            50,
            100,
            1);
    assertThat(front.points())
        .hasSizeGreaterThan(20)
        .map(point -> List.of(point.weight(), point.value()))
        .isEqualTo(seen);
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
