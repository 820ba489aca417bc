package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import knapbench.Allocations;
import knapbench.BadInputException;
import knapbench.baseline.Packing;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlackBoxTest {
  private static final Instance INSTANCE = Instance.named("weak-40x3");

  @Test
  void theResultIsWhatNoFeasibleEvaluationDominates() {
    List<Packing> feasible = new ArrayList<>();
    Front front =
        run(
            box -> {
              int[] genes = new int[INSTANCE.items()];
              while (box.hasBudget()) {
                Arrays.setAll(genes, item -> Math.max(0, box.random().nextInt(-3, 4)));
                box.evaluate(genes);
                Packing plain = new Packing(INSTANCE, genes.clone());
                assertThat(List.of(box.weight(), box.value(), box.violation()))
                    .containsExactly(plain.weight(), plain.value(), plain.violation());
                if (plain.violation() == 0) {
                  feasible.add(plain);
                }
              }
            });
    assertThat(front.evaluations()).isEqualTo(200);
    assertThat(feasible).hasSizeBetween(10, 190);
    assertThat(front.points().stream().map(p -> List.of(p.weight(), p.value())))
        .hasSameElementsAs(
            feasible.stream()
                .filter(
                    p ->
                        feasible.stream()
                            .noneMatch(
                                q ->
                                    q.weight() <= p.weight()
                                        && q.value() >= p.value()
                                        && (q.weight() < p.weight() || q.value() > p.value())))
                .map(p -> List.of(p.weight(), p.value()))
                .toList());
    for (Front.Point point : front.points()) {
      assertThat(new Packing(INSTANCE, point.packing(0)).value()).isEqualTo(point.value());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 19})
  void theGreedyStartIsThatOfOurAlgorithmsInAnyOrder(int stride) {
    Front own =
        run(
            box -> {
              int[] genes = new int[INSTANCE.items()];
              for (int member = 0; member < box.population(); member++) {
                box.greedy(member * stride % box.population(), genes);
                box.evaluate(genes);
              }
            });
    try (Search search = Search.of(INSTANCE, Settings.of(Algorithm.NSGA2).withPopulation(20))) {
      search.reset(5);
      assertThat(own.points().toString()).isEqualTo(search.front().points().toString());
    }
    assertThat(own.evaluations()).isEqualTo(20);
  }

  @Test
  void aRepairCostsNoEvaluationAndChangesOnlyWhatIsOverfull() {
    Front front =
        run(
            box -> {
              int[] genes = new int[INSTANCE.items()];
              Arrays.fill(genes, 2);
              box.repair(genes);
              int[] repaired = genes.clone();
              box.repair(genes);
              assertThat(genes).isEqualTo(repaired).contains(0, 1, 2, 3);
              assertThat(new Packing(INSTANCE, genes).violation()).isZero();
            });
    assertThat(front.evaluations()).isZero();
  }

  @Test
  void aUsedBoxRepeatsARunAndAllocatesNothing() {
    int[] genes = new int[INSTANCE.items()];
    BlackBoxOptimiser optimiser =
        box -> {
          box.greedy(3, genes);
          while (box.hasBudget()) {
            genes[box.random().nextInt(genes.length)] = box.random().nextBoolean() ? 1 : 0;
            box.repair(genes);
            box.evaluate(genes);
          }
        };
    BlackBox box =
        new BlackBox(
            INSTANCE,
            Settings.of(Algorithm.RANDOM)
                .withPopulation(7)
                .withEvaluations(203)
                .withPath(ComputePath.SCALAR),
            Map.of());
    box.run(optimiser, 1, () -> {});
    long first = box.checksum();
    Runnable idle = () -> {};
    assertThat(new Allocations().least(5, () -> box.run(optimiser, 2, idle))).isZero();
    assertThat(box.checksum()).isNotEqualTo(first);
    box.run(optimiser, 1, idle);
    assertThat(box.checksum()).isEqualTo(first);
  }

  @Test
  void misuseNamesTheSeedAndTheCause() {
    int[] genes = new int[INSTANCE.items()];
    assertFails(
        box -> IntStream.range(0, 201).forEach(i -> box.evaluate(genes)),
        "after all 200 evaluations");
    assertFails(box -> box.evaluate(new int[3]), "3 genes for 40 items");
    assertFails(box -> box.greedy(20, genes), "member 20, not from 0 to 19");
    assertFails(
        box ->
            CompletableFuture.runAsync(() -> box.evaluate(genes), task -> new Thread(task).start())
                .join(),
        "another thread");
    assertFails(box -> Integer.parseInt("x"), "it threw java.lang.NumberFormatException");
    genes[39] = -1;
    assertFails(box -> box.repair(genes), "repair was given genes[39] = -1");
    genes[39] = 4;
    assertFails(
        box -> assertThatThrownBy(() -> box.evaluate(genes)), "genes[39] = 4, not from 0 to 3");
  }

  private static void assertFails(BlackBoxOptimiser optimiser, String cause) {
    assertThatThrownBy(() -> run(optimiser))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("BlackBoxTest", "on weak-40x3 with seed 5", cause);
  }

  private static Front run(BlackBoxOptimiser optimiser) {
    return BlackBox.run(optimiser, INSTANCE, 20, 210, 5);
  }
}
