package knapbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import knapbench.baseline.Packing;
import knapbench.baseline.PlainRepair;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepairTest {
  @Property(tries = 400, seed = "1")
  void repairEqualsThePlainOneAndLeavesTrueTotals(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(random.nextInt(5) == 0 ? 600 : 70);
    int knapsacks = 1 + random.nextInt(random.nextInt(5) == 0 ? 255 : 6);
    ItemOrder order = new ItemOrder(RandomInstances.of(random, items, knapsacks));
    Evaluator evaluator = Evaluator.of(order.sorted(), path);
    Repair repair = new Repair(order);
    for (int use = 1; use <= 4; use++) {
      int[] genes = RandomInstances.genes(random, items, knapsacks);
      Packing expected = PlainRepair.repair(order, new Packing(order.sorted(), genes));
      int[] rows = RandomInstances.rows(new int[items], genes);
      evaluator.evaluate(rows, GeneLayout.stride(items));
      repair.repair(rows, GeneLayout.stride(items), evaluator);
      assertThat(rows).isEqualTo(RandomInstances.rows(new int[items], expected.genes()));
      assertThat(expected.violation()).isZero();
      assertThat(new long[] {evaluator.weight(), evaluator.value(), evaluator.violation()})
          .containsExactly(expected.weight(), expected.value(), 0);
      assertThat(evaluator.count()).isEqualTo(use);
    }
  }

  @Test
  void anItemMovesIfItCanAndElseTheWorstValuePerWeightIsDropped() {
    assertThat(repaired(10, 9, 6)).containsExactly(1, 1, 3);
    assertThat(repaired(10, 5, 5)).containsExactly(1, 1, 0);
  }

  @Test
  void itemsGoByFallingValuePerWeightWithTheUselessLast() {
    long big = 1L << 50;
    long[] weights = {4, 3, big, 0, 4 * big, big - 1, 2};
    long[] values = {0, 6, big + 1, 1, 9, big, 4};
    ItemOrder order = new ItemOrder(Instance.of("mixed", weights, values, new long[] {2 * big}));
    assertThat(order.sorted().weights()).containsExactly(0, 3, 2, big - 1, big, 4, 4 * big);
    assertThat(order.useful()).isEqualTo(5);
    assertThat(order.restore(new int[] {3, 1, 6, 5, 2, 0, 4})).containsExactly(0, 1, 2, 3, 4, 5, 6);
  }

  /** Three items by falling value per weight, all put in the first knapsack. */
  private static int[] repaired(long... capacities) {
    ItemOrder order =
        new ItemOrder(Instance.of("three", new long[] {4, 6, 6}, new long[] {9, 8, 7}, capacities));
    int[] row = RandomInstances.rows(new int[] {1, 1, 1});
    Evaluator evaluator = Evaluator.of(order.sorted(), ComputePath.SCALAR);
    evaluator.evaluate(row, 0);
    new Repair(order).repair(row, 0, evaluator);
    return order.restore(GeneLayout.unpack(row, 0, 3));
  }
}
