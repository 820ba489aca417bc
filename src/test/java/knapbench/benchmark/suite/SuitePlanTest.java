package knapbench.benchmark.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.algorithm.Algorithm;
import knapbench.harness.Shard;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.MadeUpResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuitePlanTest {
  @Test
  void theQuickSuiteHasEveryAlgorithmAndFitsFourMinutes() {
    BenchPlan plan = SuitePlan.of(Suite.QUICK, Map.of());
    assertThat(plan.cases())
        .extracting(c -> c.id().params().get("algorithm"))
        .containsAll(Arrays.stream(Algorithm.values()).map(Algorithm::toString).toList());
    assertThat(plan.expected()).isLessThan(Duration.ofMinutes(4));
  }

  @Test
  void theQuickSuiteHasTheMainAlgorithmsAtThreeSizesAndOnTwoThreads() {
    List<BenchCase> cases = SuitePlan.of(Suite.QUICK, Map.of()).cases();
    for (String algorithm : List.of("moeo-wcd", "nsga2")) {
      assertThat(cases)
          .filteredOn(c -> algorithm.equals(c.id().params().get("algorithm")))
          .extracting(c -> c.id().params().get("instance") + " " + c.id().threads())
          .containsExactlyInAnyOrder(
              "Q1 1", "uncorrelated-100x5 1", "uncorrelated-100x5 2", "uncorrelated-1000x5 1");
    }
  }

  @Test
  void choicesReplaceTheSuitesValuesAndDropWhatTheyDoNotConcern() {
    Map<String, List<String>> chosen =
        Map.of(
            "algorithm", List.of("mode"), "instance", List.of("Q5"), "threads", List.of("1", "2"));
    assertThat(SuitePlan.of(Suite.QUICK, chosen).cases())
        .allSatisfy(c -> assertThat(c.id().label()).contains("algorithm=mode", "instance=Q5"))
        .extracting(c -> c.id().threads())
        .containsExactly(1, 2);
  }

  @Test
  void onlyARunWithAVariantGetsAnotherIdentity() {
    Map<String, List<String>> plain =
        Map.of("algorithm", List.of("moeo-wcd"), "instance", List.of("Q5"));
    Map<String, List<String>> both = new HashMap<>(plain);
    both.put("variant", List.of("none", "knapsack-labels"));
    List<BenchCase> cases = SuitePlan.of(Suite.QUICK, both).cases();

    assertThat(cases.get(0)).isEqualTo(SuitePlan.of(Suite.QUICK, plain).cases().get(0));
    assertThat(cases.get(0).id().params()).doesNotContainKey("variant");
    assertThat(cases.get(1).id().label())
        .startsWith("VariantBenchmark.run")
        .endsWith("variant=knapsack-labels");
  }

  @Test
  void theScalingSuiteKeepsItsControlWhateverIsChosen() {
    assertThat(SuitePlan.of(Suite.SCALING, Map.of("algorithm", List.of("mode"))).cases())
        .extracting(c -> c.id().shortName())
        .contains("ControlBenchmark.compute");
  }

  @Test
  void aChoiceThatNoBenchmarkTakesIsRefused() {
    assertThatThrownBy(() -> SuitePlan.of(Suite.KERNELS, Map.of("algorithm", List.of("mode"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--algorithm");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void shardsPartitionTheSuiteAndNeverSeparateARatio(int count) {
    BenchPlan whole = SuitePlan.of(Suite.KERNELS, Map.of());
    List<List<BenchCase>> parts =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> whole.shard(new Shard(i, count)).cases())
            .toList();
    assertThat(parts.stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(whole.cases());
    assertThat(parts).allMatch(part -> part.size() <= whole.cases().size() / count + 2);
    for (List<BenchCase> part : parts) {
      assertThat(whole.cases())
          .filteredOn(
              other -> part.stream().anyMatch(own -> whole.rules().relates(own.id(), other.id())))
          .allMatch(part::contains);
    }
  }

  @Test
  void theQuickSuiteSetsEveryAlgorithmBesideNsga2AndTwoThreadsBesideOne() {
    BenchPlan plan = SuitePlan.of(Suite.QUICK, Map.of());
    List<JmhResult> results =
        plan.cases().stream().map(c -> MadeUpResults.result(c.id(), 1)).toList();

    assertThat(
            plan.rules().speedups(results).stream()
                .collect(Collectors.groupingBy(Speedup::against, Collectors.counting())))
        .isEqualTo(Map.of("algorithm=nsga2", 9L, "threads=1", 2L));
  }
}
