package knapbench.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two levels of forks, the end of the budget, and the allowance for identical code. */
class GateVerdictsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, UNCHANGED", "1.08, REGRESSED", "1.4, REGRESSED"})
  void forksOfTwoLevelsAreJudgedLikeWithLike(double slowdown, Verdict expected) {
    List<Change> changes = gates(() -> level(0.4), () -> slowdown * level(0.4));
    assertThat(changes).filteredOn(change -> change.verdict() == expected).hasSizeGreaterThan(95);
    assertThat(changes)
        .filteredOn(change -> change.note().contains("two levels"))
        .hasSizeGreaterThan(50)
        .allMatch(change -> Math.abs(change.ratio() / slowdown - 1) < 0.04);
  }

  @Test
  void aHeadThatIsMostlyOnTheSlowLevelIsNotCleared() {
    assertThat(gates(() -> level(0.1), () -> level(0.9)))
        .filteredOn(change -> change.verdict() == Verdict.UNCHANGED)
        .hasSizeLessThan(3);
  }

  @Test
  void timeIsKeptToConfirmASuspect() {
    Simulation simulation =
        new Simulation(
            (id, r) ->
                Simulation.pair(
                    r,
                    Simulation.fork(1),
                    Simulation.fork(id.method().equals("m0") ? 2 * level(0) : level(0))));
    GateSettings brief =
        new GateSettings(Thresholds.of(0.05), Duration.ofSeconds(43), Duration.ofSeconds(1), false);
    Change worst = simulation.run(Simulation.suite(3), brief).results().get(0);
    assertThat(worst)
        .extracting(Change::verdict, Change::note)
        .containsExactly(Verdict.REGRESSED, "");
  }

  @Test
  void theAllowanceForIdenticalCodeIsAtMostTheThreshold() {
    Simulation simulation =
        new Simulation(
            (id, r) -> Simulation.identical(r, Simulation.fork(100), Simulation.fork(108)));
    assertThat(simulation.run(Simulation.suite(1), GateSettings.DEFAULT).outcome())
        .isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void aSlowMachineIsNotTakenForColdForks() {
    AtomicInteger pairs = new AtomicInteger();
    Simulation simulation =
        new Simulation(
            (id, r) -> {
              ForkResult both = Simulation.fork(pairs.getAndIncrement() == 0 ? 100 : 250);
              return Simulation.pair(r, both, both);
            });
    assertThat(
            simulation
                .run(Simulation.suite(1), GateSettings.DEFAULT)
                .measured()
                .series()
                .get(0)
                .pairs())
        .allMatch(pair -> pair.setAside() == null);
  }

  private double level(double chanceOfSlow) {
    return (random.nextDouble() < chanceOfSlow ? 1.4 : 1) * Math.exp(0.01 * random.nextGaussian());
  }

  private static List<Change> gates(Supplier<Double> base, Supplier<Double> head) {
    Simulation simulation =
        new Simulation(
            (id, r) ->
                Simulation.pair(r, Simulation.fork(base.get()), Simulation.fork(head.get())));
    return Stream.generate(
            () -> simulation.run(Simulation.suite(1), GateSettings.DEFAULT).results().get(0))
        .limit(100)
        .toList();
  }
}
