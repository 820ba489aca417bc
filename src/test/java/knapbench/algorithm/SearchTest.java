package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import knapbench.baseline.Packing;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every algorithm and preset. */
class SearchTest {
  private static final Instance Q1 = Instance.named("Q1");

  /** Every algorithm in every preset, with a small population and budget. */
  static Stream<Settings> kinds() {
    return Arrays.stream(Algorithm.values())
        .flatMap(each -> Arrays.stream(Preset.values()).map(Settings.of(each)::withPreset))
        .map(each -> each.withPopulation(20).withEvaluations(400).withPath(ComputePath.SCALAR));
  }

  @Property(tries = 400, seed = "1")
  void aFrontHoldsOnlyDistinctFeasibleUndominatedPackingsWithTheirTrueTotals(
      @ForAll Algorithm algorithm, @ForAll Preset preset, @ForAll long seed) {
    RandomRun run = RandomRun.of(algorithm, preset, seed);
    Front front = run(run.instance(), run.settings().withPath(ComputePath.SCALAR), seed);
    assertSound(run.instance(), front);
    assertThat(front.evaluations())
        .isEqualTo(run.settings().plannedEvaluations())
        .isLessThanOrEqualTo(run.settings().evaluations());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachStepSpendsOnePopulationAndTheBudgetIsNeverExceeded(Settings settings) {
    try (Search search = Search.of(Q1, settings.withEvaluations(90))) {
      for (int seed = 1; seed <= 2; seed++) {
        search.reset(seed);
        for (int spent = 20; spent <= 80; spent += 20) {
          assertThat(search.evaluations()).isEqualTo(spent);
          assertThat(search.step()).isEqualTo(spent < 80);
        }
        assertThat(search.step()).isFalse();
        assertThat(search.front().evaluations()).isEqualTo(80);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theSmallestPopulationsRunOnTheSmallestInstance(Settings settings) {
    Instance one = Instance.of("one", new long[] {2}, new long[] {3}, new long[] {2});
    int smallest = settings.algorithm().smallestPopulation();
    for (int population = smallest; population <= smallest + 1; population++) {
      for (Instance instance : List.of(one, Q1)) {
        Front front = run(instance, settings.withPopulation(population), 1);
        assertSound(instance, front);
        assertThat(front.evaluations()).isEqualTo(400 - 400 % population);
        assertSound(
            instance,
            run(instance, settings.withPopulation(population).withEvaluations(population), 1));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void freeItemsAreTakenAndWorthlessOrOversizedOnesLeft(Algorithm algorithm) {
    Instance instance =
        Instance.of("odd", new long[] {0, 3, 99, 4}, new long[] {5, 0, 50, 2}, new long[] {0, 7});
    Front front = run(instance, Settings.of(algorithm).withPopulation(50).withEvaluations(1000), 1);
    assertSound(instance, front);
    assertThat(front.points())
        .map(point -> List.of(point.weight(), point.value()))
        .containsExactly(List.of(0L, 5L), List.of(4L, 7L));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void whenNothingFitsTheFrontIsEmptyOrHoldsJustTheEmptyPacking(Settings settings) {
    long[] ones = new long[60];
    Arrays.fill(ones, 1);
    Instance instance = Instance.of("tight", ones, ones, new long[] {0, 0, 0});
    Front front = run(instance, settings.withEvaluations(60), 1);
    assertSound(instance, front);
    assertThat(front.points()).hasSize(settings.preset() == Preset.PAPER ? 0 : 1);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aSmallArchiveKeepsEveryPointOrSaysWhatItLost(Settings settings) {
    Front whole = run(Q1, settings, 1);
    Front tight = run(Q1, settings.withArchive(45), 1);
    Front tiny = run(Q1, settings.withArchive(3), 1);
    assertSound(Q1, tight);
    assertSound(Q1, tiny);
    assertThat(whole.droppedPackings() + whole.droppedPoints() + tight.droppedPoints()).isZero();
    assertThat(tight.points()).hasSameSizeAs(whole.points());
    if (settings.preset() == Preset.PAPER) {
      assertThat(Outcome.lines(tiny)).isEqualTo(Outcome.lines(whole));
    } else {
      assertThat(Outcome.lines(tight)).hasSizeLessThanOrEqualTo(45);
      assertThat(Outcome.lines(tiny)).hasSizeLessThanOrEqualTo(3);
      assertThat(tiny.droppedPoints()).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aFrontTakenOnTheWayNeitherChangesTheRunNorIsChangedByIt(Settings settings) {
    try (Search search = Search.of(Q1, settings)) {
      search.reset(1);
      Front early = search.front();
      List<String> lines = Outcome.lines(early);
      while (search.step()) {
        assertSound(Q1, search.front());
      }
      assertThat(new Outcome(search.checksum(), 400, Outcome.lines(search.front())))
          .isEqualTo(Outcome.of(Q1, settings, 1));
      assertThat(Outcome.lines(early)).isEqualTo(lines);
    }
  }

  @Test
  void frontsAreEqualOnlyIfTheirPackingsAre() {
    Settings settings = Settings.of(Algorithm.NSGA2).withPopulation(20).withEvaluations(100);
    Front front = run(Q1, settings, 1);
    assertThat(run(Q1, settings, 1)).isEqualTo(front).hasSameHashCodeAs(front);
    assertThat(run(Q1, settings, 2)).isNotEqualTo(front);
    assertThat(new Front.Point(3, 5, 1, index -> new int[] {1, 0}))
        .isNotEqualTo(new Front.Point(3, 5, 1, index -> new int[] {0, 1}));
  }

  @Test
  void steppingBeforeAResetIsAnError() {
    try (Search search = Search.of(Q1, Settings.of(Algorithm.NSGA2))) {
      assertThatThrownBy(search::step).hasMessage("call reset(seed) first");
      assertThatThrownBy(search::front).hasMessage("call reset(seed) first");
    }
  }

  static void assertSound(Instance instance, Front front) {
    Set<Packing> seen = new HashSet<>();
    long lastWeight = -1;
    long lastValue = -1;
    for (Front.Point point : front.points()) {
      assertThat(point.weight()).isGreaterThan(lastWeight);
      assertThat(point.value()).isGreaterThan(lastValue);
      assertThat(point.count()).isPositive();
      lastWeight = point.weight();
      lastValue = point.value();
      for (int i = 0; i < point.count(); i++) {
        Packing packing = new Packing(instance, point.packing(i));
        assertThat(new long[] {packing.weight(), packing.value(), packing.violation()})
            .isEqualTo(new long[] {lastWeight, lastValue, 0});
        assertThat(seen.add(packing)).as("%s is listed once", packing).isTrue();
      }
    }
  }

  private static Front run(Instance instance, Settings settings, long seed) {
    try (Search search = Search.of(instance, settings)) {
      return search.run(seed);
    }
  }
}
