package knapbench.harness.gate;

import static knapbench.harness.gate.Simulation.NOTHING;
import static knapbench.harness.gate.Simulation.fork;
import static knapbench.harness.gate.Simulation.identical;
import static knapbench.harness.gate.Simulation.pair;
import static knapbench.harness.gate.Simulation.suite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import knapbench.harness.gate.verdict.Allocation;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.TEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSchedulerTest {
  private static final int GATES = 100;

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"6, 0.04", "6, 0.15", "30, 0.1"})
  void identicalCodeSeldomAlarmsHoweverLargeTheSuiteOrTheNoise(int size, double noise) {
    assertThat(gates(size, noise, 1).filter(gate -> gate.outcome() == Verdict.REGRESSED).count())
        .isLessThanOrEqualTo(GATES / 20);
  }

  @ParameterizedTest
  @CsvSource({"6, 0.04", "6, 0.08", "14, 0.04"})
  void tenPercentInOneBenchmarkIsCaughtAtTheDefaults(int size, double noise) {
    long caught =
        gates(size, noise, 1.1)
            .flatMap(gate -> gate.results().stream())
            .filter(c -> c.verdict() == Verdict.REGRESSED && c.benchmark().equals("a.B.m0"))
            .count();
    assertThat(caught).isGreaterThanOrEqualTo(GATES * 9 / 10);
  }

  @ParameterizedTest
  @CsvSource({"1.02, 75", "1.03, 4"})
  void aSlowdownSeldomPassesOnALuckyLook(double slowdown, long mostInAThousand) {
    GateSettings strict = GateSettings.of(Thresholds.of(0.02), Duration.ofMinutes(3), false);
    Simulation simulation =
        new Simulation((id, r) -> pair(r, fork(1), fork(noisy(slowdown, 0.02))));
    long passed =
        Stream.generate(() -> simulation.run(suite(1), strict))
            .limit(1000)
            .filter(gate -> gate.outcome() == Verdict.UNCHANGED)
            .count();
    assertThat(passed).isLessThanOrEqualTo(mostInAThousand);
  }

  @Test
  void anIntervalThatOnlyJustClearsTheThresholdIsMeasuredOnWhileTimeIsLeft() {
    double[] heads = {103, 102, 101, 104.5, 104.5};
    AtomicInteger next = new AtomicInteger();
    Simulation simulation =
        new Simulation((id, r) -> pair(r, fork(100), fork(heads[next.getAndIncrement() % 5])));
    GateSettings sixPairs = GateSettings.of(Thresholds.of(0.05), Duration.ofSeconds(26), false);
    assertThat(simulation.run(suite(1), sixPairs).results().get(0))
        .extracting(Change::verdict, Change::samples)
        .containsExactly(Verdict.UNCHANGED, 5);
    Change unhurried = simulation.run(suite(1), GateSettings.DEFAULT).results().get(0);
    assertThat(unhurried.verdict()).isEqualTo(Verdict.UNCHANGED);
    assertThat(unhurried.samples()).isBetween(6, 12);
  }

  @Test
  void theLooksTogetherTakeNoMoreThanTheBenchmarksShare() {
    TimingRule rule = TimingRule.everyPair(0.05, 10);
    double total = 0;
    for (int n = rule.fewestSamples(); n < 100_000; n++) {
      total += rule.level().applyAsDouble(n);
    }
    assertThat(total).isBetween(0.00499, 0.005);
  }

  @Test
  void aSlowdownBelowTheThresholdPasses() {
    assertThat(one(r -> pair(r, fork(100), fork(noisy(103, 0.002)))).verdict())
        .isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void theBudgetHoldsAndTooLittleEvidenceSaysHowMuchIsMissing() {
    GateSettings brief = GateSettings.of(Thresholds.of(0.05), Duration.ofSeconds(30), false);
    Comparison gate =
        new Simulation((id, r) -> pair(r, fork(100), fork(noisy(108, 0.1)))).run(suite(1), brief);
    assertThat(gate.outcome()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(gate.measured().series().get(0).pairs()).hasSize(7);
    assertThat(gate.results().get(0).moreSamples()).isPositive();
  }

  @Test
  void oneSmallObjectInTenThousandOperationsFails() {
    Change change = one(r -> pair(r, fork(100), fork(100, new Allocation(1600, 1e6), null)));
    assertThat(change.verdict()).isEqualTo(Verdict.REGRESSED);
    assertThat(change.cause()).isEqualTo(Cause.ALLOCATION);
  }

  @Test
  void theHarnessesOwnBytesAreNoAllocationEvenInASlowerHead() {
    assertThat(new Allocation(7000, 10).exceeds(new Allocation(6800, 1e6), 512)).isFalse();
    assertThat(new Allocation(48 * 5e5, 5e5).exceeds(new Allocation(24e6, 1e6), 512)).isTrue();
  }

  @Test
  void aChangedChecksumIsNoSpeedUpAndHidesNoSlowdown() {
    Change faster = one(r -> pair(r, fork(100, NOTHING, 1L), fork(50, NOTHING, 2L)));
    assertThat(faster.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(faster.cause()).isEqualTo(Cause.BEHAVIOUR);
    Change slower = one(r -> pair(r, fork(100, NOTHING, 1L), fork(200, NOTHING, 2L)));
    assertThat(slower.verdict()).isEqualTo(Verdict.REGRESSED);
    assertThat(slower.note()).contains("changed behaviour");
  }

  @Test
  void identicalCodeTakesOnePairUnlessAllIsToBeMeasured() {
    Simulation simulation = new Simulation((id, r) -> identical(r, fork(100), fork(103)));
    Change change = simulation.run(suite(1), GateSettings.DEFAULT).results().get(0);
    assertThat(change)
        .extracting(Change::verdict, Change::cause, Change::samples)
        .containsExactly(Verdict.UNCHANGED, Cause.IDENTICAL, 1);

    GateSettings all = GateSettings.of(Thresholds.of(0.02), Duration.ofMinutes(5), true);
    assertThat(simulation.run(suite(1), all).outcome()).isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void identicalCodeOnOtherDataStillRegresses() {
    assertThat(one(r -> identical(r, fork(100), fork(noisy(130, 0.02)))).verdict())
        .isEqualTo(Verdict.REGRESSED);
    assertThat(one(r -> identical(r, fork(100), fork(100, new Allocation(1e6, 1e6), null))).cause())
        .isEqualTo(Cause.ALLOCATION);
    assertThat(one(r -> identical(r, fork(100, NOTHING, 1L), fork(100, NOTHING, 2L))).cause())
        .isEqualTo(Cause.BEHAVIOUR);
  }

  @Test
  void aStuckBenchmarkGetsItsShareAndTheOthersAreMeasured() {
    Comparison gate =
        new Simulation(
                (id, r) ->
                    id.benchmark().endsWith("m0")
                        ? new Pair(Simulation.inTurns(r), 1e9, fork(1), fork(1), null, false, false)
                        : pair(r, fork(1), fork(2)))
            .run(suite(3), GateSettings.DEFAULT);
    assertThat(gate.results())
        .extracting(Change::cause)
        .containsExactly(Cause.TIME, Cause.TIME, Cause.STUCK);
    assertThat(gate.count(Verdict.REGRESSED)).isEqualTo(2);
    assertThat(gate.hasSetupProblem()).isFalse();
  }

  @Test
  void benchmarksThatNeedHundredsOfPairsWaitForThoseThatNeedFew() {
    GateSettings brief = GateSettings.of(Thresholds.of(0.05), Duration.ofMinutes(5), false);
    Simulation simulation =
        new Simulation(
            (id, r) ->
                pair(r, fork(1), fork(noisy(1, id.benchmark().endsWith("m0") ? 0.05 : 0.25))));
    long settled =
        Stream.generate(() -> simulation.run(suite(8), brief))
            .limit(GATES)
            .flatMap(gate -> gate.results().stream())
            .filter(
                change ->
                    change.verdict() == Verdict.UNCHANGED && change.benchmark().endsWith("m0"))
            .count();
    // Equal shares would give it 8 pairs, which settle it in fewer than half of the gates.
    assertThat(settled).isGreaterThan(GATES * 6 / 10);
  }

  @Test
  void aGroupsMembersAreJudgedAndAShiftInTheirMixIsNoAllocation() {
    Comparison gate = gateOfOne(r -> pair(r, group(80, 1e6), group(240, 1e6)));
    assertThat(gate.results())
        .extracting(Change::benchmark, Change::verdict)
        .containsExactly(
            tuple("a.B.m0:write", Verdict.REGRESSED),
            tuple("a.B.m0", Verdict.UNCHANGED),
            tuple("a.B.m0:read", Verdict.UNCHANGED));
    assertThat(gateOfOne(r -> pair(r, group(80, 1e6), group(40, 2e6))).outcome())
        .isEqualTo(Verdict.UNCHANGED);
    assertThat(gateOfOne(r -> pair(r, group(80, 1e6), group(40, 4e6))).outcome())
        .isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void bytesThatMayBeThoseOfAnInvocationsFixtureAreNoRegression() {
    Change change =
        one(
            r ->
                new Pair(
                    Simulation.inTurns(r),
                    4,
                    fork(1),
                    fork(1, new Allocation(1e7, 1e6), null),
                    null,
                    false,
                    true));
    assertThat(change)
        .extracting(Change::verdict, Change::cause)
        .containsExactly(Verdict.INCONCLUSIVE, Cause.ALLOCATION);
  }

  @Test
  void theDetectableChangeIsCaughtAboutFourTimesInFive() {
    TimingRule rule = TimingRule.everyPair(0.02, 10);
    double slowdown = rule.detectable(new TEstimate(0, 0.05 / Math.sqrt(7), 6, 7));
    long caught =
        Stream.generate(
                () ->
                    TEstimate.of(
                        DoubleStream.generate(() -> Math.log(noisy(1 + slowdown, 0.05)))
                            .limit(7)
                            .toArray()))
            .limit(1000)
            .filter(shift -> rule.verdict(shift) == Verdict.REGRESSED)
            .count();
    assertThat(caught).isBetween(650L, 900L);
  }

  private static ForkResult group(double write, double bytes) {
    List<Double> sum = List.of(2.0);
    Map<String, List<Double>> members = Map.of("read", sum, "write", List.of(write));
    return new ForkResult(sum, 2.0, new Allocation(bytes, 1000), null, members, 0, "a JVM");
  }

  private Stream<Comparison> gates(int size, double noise, double slowdownOfFirst) {
    Simulation simulation =
        new Simulation(
            (id, recipe) -> {
              double head = id.benchmark().equals("a.B.m0") ? slowdownOfFirst : 1;
              return pair(recipe, fork(1), fork(noisy(head, noise)));
            });
    return Stream.generate(() -> simulation.run(suite(size), GateSettings.DEFAULT)).limit(GATES);
  }

  private double noisy(double cost, double noise) {
    return cost * Math.exp(noise * random.nextGaussian());
  }

  private static Change one(Function<Stage, Pair> pairs) {
    return gateOfOne(pairs).results().get(0);
  }

  private static Comparison gateOfOne(Function<Stage, Pair> pairs) {
    return new Simulation((id, recipe) -> pairs.apply(recipe)).run(suite(1), GateSettings.DEFAULT);
  }
}
