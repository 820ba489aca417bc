package knapbench.harness.gate;

import static knapbench.harness.gate.Simulation.fork;
import static knapbench.harness.gate.Simulation.pair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.fork.PairSource;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Judge;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.TEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of pair may decide, and what it may not. */
class GateVerdictsTest {
  private final Random random = new Random(1);

  @Test
  void aHeadThatIsSlowMoreOftenSeldomPasses() {
    assertThat(gates(stage -> pair(stage, fork(level(0.15, 2)), fork(level(0.45, 2)))))
        .filteredOn(change -> change.verdict() == Verdict.UNCHANGED)
        .hasSizeLessThan(6);
  }

  @Test
  void forksOfTwoLevelsPassOnceTheScreeningMakesThemAgree() {
    Function<Stage, Pair> pairs =
        stage -> {
          double chance = stage == Stage.SCREENING ? 0 : 0.4;
          return pair(stage, fork(level(chance, 1.3)), fork(level(chance, 1.3)));
        };
    assertThat(gates(pairs))
        .filteredOn(change -> change.verdict() == Verdict.UNCHANGED)
        .hasSizeGreaterThan(95);
  }

  @Test
  void aSlowdownThatOnlyTheScreeningShowsIsNoRegression() {
    Change change =
        one(stage -> pair(stage, fork(100), fork(stage == Stage.SCREENING ? 130 : 100)));
    assertThat(change)
        .extracting(Change::verdict, Change::ratio)
        .containsExactly(Verdict.UNCHANGED, 1.0);
  }

  @Test
  void aSlowdownThatTheScreeningHidesIsCaught() {
    assertThat(
            gates(
                stage ->
                    pair(
                        stage,
                        fork(level(0, 1)),
                        fork(level(stage == Stage.SCREENING ? 0 : 1, 1.15)))))
        .allMatch(change -> change.verdict() == Verdict.REGRESSED);
  }

  @Test
  void theTimesShownAreNeverThoseOfTheScreening() {
    Change change =
        one(
            stage ->
                stage == Stage.SCREENING
                    ? pair(stage, fork(70), fork(70))
                    : pair(stage, fork(100), fork(100)));
    assertThat(change.pairs().screened()).isTrue();
    assertThat(change.baseNanosPerOp()).isCloseTo(100, within(1e-9));
  }

  @Test
  void anImprovementIsConfirmedWithTheUsersFlags() {
    Change change = one(stage -> pair(stage, fork(100), fork(stage == Stage.SCREENING ? 50 : 80)));
    assertThat(change.verdict()).isEqualTo(Verdict.IMPROVED);
    assertThat(change.ratio()).isCloseTo(0.8, within(1e-9));
  }

  @Test
  void anIntervalThatReachesFarDownButNotUpPasses() {
    double mean = Math.log(Math.sqrt(0.944 * 0.999));
    TEstimate shift = new TEstimate(mean, Math.log(0.999 / 0.944) / 2 / 2.262, 9, 10);
    assertThat(TimingRule.everyPair(0.05, 5).verdict(shift)).isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void turnsAreDiscardedOnceALaterCheckFails() {
    AtomicInteger made = new AtomicInteger();
    Change change =
        one(
            stage -> {
              int number = made.incrementAndGet();
              Pairing pairing = number > 3 ? Pairing.ALONE : Pairing.INTERLEAVED;
              PairSettings recipe =
                  new PairSettings(
                      pairing,
                      Simulation.inTurns(stage).stage(),
                      number >= 3 ? Obstacle.FEELS_PAUSES : null);
              return new Pair(
                  recipe, 4, fork(100), fork(number > 3 ? 130 : 100), null, false, false);
            });
    assertThat(change.ratio()).isCloseTo(1.3, within(1e-9));
    assertThat(change.pairs().obstacle()).isEqualTo(Obstacle.FEELS_PAUSES);
  }

  @ParameterizedTest
  @CsvSource({"true, UNCHANGED", "false, INCONCLUSIVE"})
  void onlyIdenticalCodeDoesWithoutAControlThatTheBudgetCannotPayFor(
      boolean identical, Verdict expected) {
    PairSource dear =
        new PairSource() {
          @Override
          public Pair measure(Series series, Stage wanted, TimeLimit limit) {
            assertThat(wanted).isEqualTo(Stage.BRIEF);
            PairSettings recipe = new PairSettings(Pairing.INTERLEAVED, wanted, null);
            return new Pair(recipe, 4, fork(1), fork(1), null, identical, false);
          }

          @Override
          public double tryHead(BenchmarkId id, TimeLimit limit) {
            throw new AssertionError();
          }

          @Override
          public double seconds(Series series, Stage stage) {
            return stage == Stage.CONTROL ? 1000 : 3;
          }
        };
    assertThat(Simulation.run(dear, Simulation.suite(1), GateSettings.DEFAULT).outcome())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"100, 200, REGRESSED, 2", "300, 100, REGRESSED, 3", "50, 100, UNCHANGED, 1"})
  void anEditedBenchmarkGetsTheWorseOfItsTwoVerdicts(
      double eachSidesOwn, double onBothLibraries, Verdict verdict, double ratio) {
    BenchmarkId id = Simulation.suite(1).get(0);
    Series own = Series.of(id);
    Series ofLibrary = Series.ofHeadsBenchmark(id);
    for (int i = 0; i < 6; i++) {
      own = own.plus(pair(Stage.REPEAT, fork(100), fork(eachSidesOwn)));
      ofLibrary = ofLibrary.plus(pair(Stage.REPEAT, fork(100), fork(onBothLibraries)));
    }
    Change change = new Judge(Thresholds.of(0.05), 2).verdicts(List.of(own, ofLibrary)).get(0);
    assertThat(change.verdict()).isEqualTo(verdict);
    assertThat(change.ratio()).isCloseTo(ratio, within(1e-9));
    assertThat(change.note()).contains("the benchmark was edited");
  }

  @Test
  void aNewBenchmarkThatDoesNotLinkWithTheBaseIsAdded() {
    Series series =
        Series.ofHeadsBenchmark(Simulation.suite(1).get(0))
            .crashed(new Crash("java.lang.NoSuchMethodError", null, Cause.CRASH, 1));
    assertThat(new Judge(Thresholds.of(0.05), 1).verdicts(List.of(series)))
        .extracting(Change::verdict)
        .containsExactly(Verdict.ADDED);
  }

  @Test
  void theAllowanceForIdenticalCodeIsAtMostTheThreshold() {
    assertThat(one(stage -> Simulation.identical(stage, fork(100), fork(108))).verdict())
        .isEqualTo(Verdict.REGRESSED);
  }

  private double level(double chanceOfSlow, double factor) {
    return (random.nextDouble() < chanceOfSlow ? factor : 1)
        * Math.exp(0.01 * random.nextGaussian());
  }

  private static Change one(Function<Stage, Pair> pairs) {
    return new Simulation((id, stage) -> pairs.apply(stage))
        .run(Simulation.suite(1), GateSettings.DEFAULT)
        .results()
        .get(0);
  }

  private static List<Change> gates(Function<Stage, Pair> pairs) {
    return Stream.generate(() -> one(pairs)).limit(100).toList();
  }
}
