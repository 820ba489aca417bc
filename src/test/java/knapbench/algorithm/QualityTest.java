package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import knapbench.compute.ComputePath;
import knapbench.exact.ExactFront;
import knapbench.exact.PaperFronts;
import knapbench.problem.Catalogue;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The practical preset against the exact fronts: 400 members, 10,000 evaluations. */
class QualityTest {
  @ParameterizedTest
  @EnumSource(names = {"MOEO_WCD", "NSGA2"})
  void reachesEveryExactPointOfThePapersInstancesWithNineSeedsInTen(Algorithm algorithm) {
    for (Instance instance : Catalogue.PAPER) {
      Set<List<Long>> exact = exactPoints(instance);
      try (Search search = Search.of(instance, scalar(algorithm))) {
        long reached =
            LongStream.rangeClosed(1, 100).filter(seed -> reaches(search, seed, exact)).count();
        assertThat(reached).as("seeds on %s", instance).isGreaterThanOrEqualTo(90);
        SearchTest.assertSound(instance, search.run(1));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everySearchButTheRandomControlUsuallyReachesAWholeFront(Algorithm algorithm) {
    Instance instance = Instance.named("Q4");
    Set<List<Long>> exact = exactPoints(instance);
    try (Search search = Search.of(instance, scalar(algorithm))) {
      long reached =
          LongStream.rangeClosed(1, 9).filter(seed -> reaches(search, seed, exact)).count();
      assertThat(reached >= 5)
          .as("%d of 9 seeds", reached)
          .isEqualTo(algorithm != Algorithm.RANDOM);
    }
  }

  @Test
  void moeoWcdFindsAtLeast2000OptimalPackingsOfTheFirstInstance() {
    Instance instance = Instance.named("Q1");
    Set<List<Long>> exact = exactPoints(instance);
    try (Search search = Search.of(instance, scalar(Algorithm.MOEO_WCD))) {
      for (int seed = 1; seed <= 3; seed++) {
        Front front = search.run(seed);
        SearchTest.assertSound(instance, front);
        int optimal =
            front.points().stream()
                .filter(point -> exact.contains(objectives(point)))
                .mapToInt(Front.Point::count)
                .sum();
        assertThat(optimal).isGreaterThanOrEqualTo(2000);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uncorrelated-100x5", "weak-100x5", "strong-100x5"})
  void knapsackLabelsAtLeastDoubleTheExactPointsThatMoeoWcdFinds(String name) {
    Instance instance = Instance.named(name);
    Set<List<Long>> exact =
        ExactFront.of(instance).points().stream()
            .map(point -> List.of(point.weight(), point.value()))
            .collect(Collectors.toSet());
    Settings plain = scalar(Algorithm.MOEO_WCD).withEvaluations(60_000);
    assertThat(found(instance, plain.withVariants(Variant.KNAPSACK_LABELS), exact))
        .isGreaterThan(2 * found(instance, plain, exact));
  }

  private static long found(Instance instance, Settings settings, Set<List<Long>> exact) {
    try (Search search = Search.of(instance, settings)) {
      Front front = search.run(1);
      SearchTest.assertSound(instance, front);
      return front.points().stream().map(QualityTest::objectives).filter(exact::contains).count();
    }
  }

  private static Settings scalar(Algorithm algorithm) {
    return Settings.of(algorithm).withPath(ComputePath.SCALAR);
  }

  /** Stops once it has them all: an archive with room for every evaluation loses no exact point. */
  private static boolean reaches(Search search, long seed, Set<List<Long>> exact) {
    search.reset(seed);
    do {
      if (search.front().points().stream()
          .map(QualityTest::objectives)
          .toList()
          .containsAll(exact)) {
        return true;
      }
    } while (search.step());
    return false;
  }

  private static List<Long> objectives(Front.Point point) {
    return List.of(point.weight(), point.value());
  }

  private static Set<List<Long>> exactPoints(Instance instance) {
    return Arrays.stream(PaperFronts.points(instance.name()))
        .map(point -> List.of(point[0], point[1]))
        .collect(Collectors.toSet());
  }
}
