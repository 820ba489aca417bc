package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.Schedule;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One pair of real forks each, on benchmarks that measuring could change. */
@DisabledOnOs(OS.WINDOWS)
class GateShapesIT {
  @TempDir static Path jars;
  private static Path base;
  private static Path head;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    base = JmhJars.shapes(jars, false);
    head = JmhJars.shapes(jars, true);
  }

  @Test
  void aPinnedBenchmarkSeesAllProcessors() {
    assertUntouched("Untouched.processors");
  }

  @Test
  @EnabledOnJre(
      value = JRE.JAVA_17,
      disabledReason = "On JDK 25 even a fork of plain JMH concatenates before its benchmark")
  void theFirstConcatenationIsLeftToTheBenchmark() {
    assertUntouched("Untouched.cold");
  }

  /** The benchmark throws where it meets another JVM than plain JMH would give it. */
  private void assertUntouched(String benchmark) {
    Change change =
        gate(benchmark, "--jvm-args=-Dprocessors=" + Runtime.getRuntime().availableProcessors());
    assertThat(change.samples()).as(change.note()).isPositive();
  }

  @Test
  void aBenchmarkThatCannotTakeTurnsRunsAsWrittenOnBothSides() {
    Change change = gate("InputFile.small", "--param=waits=false");
    assertThat(change.pairs())
        .extracting(Change.Pairs::schedule, Change.Pairs::obstacle)
        .containsExactly(Schedule.AS_WRITTEN, Obstacle.WRITES);
  }

  @Test
  @Tag("slow")
  void aSingleShotsNewBytesAreARegression() {
    assertThat(gate("StartsAlloc.shot", "--budget=2m"))
        .extracting(Change::verdict, Change::cause)
        .containsExactly(Verdict.REGRESSED, Cause.ALLOCATION);
  }

  @Test
  @Tag("slow")
  void anAuthorsWarmUpReachesTheLaterPhase() {
    Path file = folder.resolve("g.json");
    run("LaterPhase", "--budget=25s", "--out", file);
    assertThat(Comparison.read(file).results().get(0).ratio()).isGreaterThan(2);
  }

  @Test
  void aListSaysWhichControlsTheBudgetCannotPayFor() {
    assertThat(run("Filling.put|Known.plain", "--budget=8s", "--list").out())
        .contains(
            "Filling.put (avgt): the budget cannot pay for its control", "Known.plain (avgt)\n");
  }

  @Test
  @Tag("slow")
  void aHeadThatHangsHasRegressedHoweverSmallItsShareOfTheBudget() {
    assertThat(gate("Faults.headHangs", "--budget=1s").verdict()).isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void aHeadThatEndsItsJvmIsSaidTo() {
    assertThat(gate("Faults.headHalts", "--budget=1s").note()).contains("the JVM ended");
  }

  @Test
  void aCrashIsSeenAlthoughAPoolKeepsTheForkAlive() {
    assertThat(gate("CrashWithPool", "--budget=30s"))
        .matches(change -> change.verdict() == Verdict.REGRESSED)
        .matches(change -> change.note().contains("broken in the head"));
  }

  private static Cli run(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("gate", "--base-jar", base, "--head-jar", head), Stream.of(options))
            .toArray());
  }

  private Change gate(String benchmark, String option) {
    Path file = folder.resolve("g.json");
    String budget = option.startsWith("--budget") ? "--measure-all" : "--budget=1s";
    Cli run = run(benchmark, "--warmup=0.1", budget, option, "--out", file);
    assertThat(file).as(run.err()).exists();
    return Comparison.read(file).results().get(0);
  }
}
