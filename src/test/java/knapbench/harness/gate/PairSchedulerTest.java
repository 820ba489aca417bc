package knapbench.harness.gate;

import static knapbench.harness.gate.Simulation.NOTHING;
import static knapbench.harness.gate.Simulation.fork;
import static knapbench.harness.gate.Simulation.identical;
import static knapbench.harness.gate.Simulation.pair;
import static knapbench.harness.gate.Simulation.suite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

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
import knapbench.harness.gate.verdict.PairSettings;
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
    GateSettings strict =
        new GateSettings(Thresholds.of(0.02), Duration.ofMinutes(3), Duration.ofSeconds(1), false);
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
    double[] heads = {103, 102, 101, 104};
    AtomicInteger next = new AtomicInteger();
    Simulation simulation =
        new Simulation((id, r) -> pair(r, fork(100), fork(heads[next.getAndIncrement() % 4])));
    GateSettings fourPairs =
        new GateSettings(Thresholds.of(0.05), Duration.ofSeconds(18), Duration.ofSeconds(1), false);
    assertThat(simulation.run(suite(1), fourPairs).results().get(0))
        .extracting(Change::verdict, Change::samples)
        .containsExactly(Verdict.UNCHANGED, 4);

    Change unhurried = simulation.run(suite(1), GateSettings.DEFAULT).results().get(0);
    assertThat(unhurried.verdict()).isEqualTo(Verdict.UNCHANGED);
    assertThat(unhurried.samples()).isBetween(5, 8);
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
  void theTrimmedIntervalMatchesAWorkedExample() {
    // Winsorized 2 2 3 4 5 6 7 7: squares about their mean sum to 30, and 6 values are kept.
    TEstimate shift = TEstimate.trimmed(new double[] {-50, 2, 3, 4, 5, 6, 7, 900});
    assertThat(shift.mean()).isCloseTo(4.5, within(1e-12));
    assertThat(shift.margin()).isCloseTo(2.570582, within(1e-6));
  }

  @Test
  void aSlowdownBelowTheThresholdPasses() {
    assertThat(one(r -> pair(r, fork(100), fork(noisy(103, 0.002)))).verdict())
        .isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void theBudgetHoldsAndTooLittleEvidenceSaysHowMuchIsMissing() {
    GateSettings brief =
        new GateSettings(Thresholds.of(0.05), Duration.ofSeconds(45), Duration.ofSeconds(2), false);
    Comparison gate =
        new Simulation((id, r) -> pair(r, fork(100), fork(noisy(100, 0.1)))).run(suite(1), brief);
    assertThat(gate.outcome()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(gate.results().get(0).samples()).isEqualTo(7);
    assertThat(gate.results().get(0).moreSamples()).isPositive();
  }

  @Test
  void aHeadThatOnlyWarmsUpMoreSlowlyPasses() {
    ForkResult uncompiled = fork(5000, new Allocation(5e6, 2e4), null);
    Change change = one(r -> pair(r, fork(100), r.warmupSeconds() < 6 ? uncompiled : fork(100)));
    assertThat(change.verdict()).isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void oneStrayPairOfLongWarmUpDoesNotStartASeriesAgain() {
    AtomicInteger warm = new AtomicInteger();
    List<Pair> pairs =
        counted(
            r -> pair(r, fork(100), fork(r.warmest() && warm.getAndIncrement() == 0 ? 100 : 120)));
    assertThat(pairs).filteredOn(pair -> pair.recipe().warmest()).hasSize(2);
    assertThat(pairs).filteredOn(pair -> !pair.recipe().warmest()).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void aForkThatIsStillSpeedingUpLengthensTheWarmUp() {
    List<Double> falling = List.of(900.0, 100.0, 100.0);
    ForkResult cold = fork(falling);
    assertThat(counted(r -> pair(r, r.doublings() == 0 ? cold : fork(100), fork(100))))
        .extracting(pair -> pair.recipe().warmupSeconds())
        .containsExactly(2.0, 2.0, 2.0, 2.0);
  }

  @Test
  void oneSmallObjectInTenThousandOperationsFails() {
    Change change = one(r -> pair(r, fork(100), fork(100, new Allocation(500 + 1600, 1e6), null)));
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

    GateSettings all =
        new GateSettings(Thresholds.of(0.02), Duration.ofMinutes(5), Duration.ofSeconds(2), true);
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
                        ? new Pair(r, 1e9, fork(1), fork(1), null, false, false)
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
    GateSettings brief =
        new GateSettings(
            Thresholds.of(0.05), Duration.ofSeconds(465), Duration.ofSeconds(2), false);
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
                    r, 4, fork(1), fork(1, new Allocation(1e7, 1e6), null), null, false, true));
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
                    TEstimate.trimmed(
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
    return new ForkResult(sum, sum, new Allocation(bytes, 1000), 0, null, members, 0.5, 1, "a JVM");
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

  private static Change one(Function<PairSettings, Pair> pairs) {
    return gateOfOne(pairs).results().get(0);
  }

  private static List<Pair> counted(Function<PairSettings, Pair> pairs) {
    return gateOfOne(pairs).measured().series().get(0).counted();
  }

  private static Comparison gateOfOne(Function<PairSettings, Pair> pairs) {
    return new Simulation((id, recipe) -> pairs.apply(recipe)).run(suite(1), GateSettings.DEFAULT);
  }
}
