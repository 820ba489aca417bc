package knapbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import knapbench.baseline.Packing;
import knapbench.compute.ComputePath;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  @Property(tries = 500, seed = "1")
  void totalsEqualPlainSumsAndEveryEvaluationIsCounted(
      @ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int knapsacks = 1 + random.nextInt(new int[] {3, 12, 45, 255}[random.nextInt(4)]);
    Instance instance = RandomInstances.of(random, 1 + random.nextInt(100), knapsacks);
    int[][] genes = new int[4][];
    Arrays.setAll(genes, row -> RandomInstances.genes(random, instance.items(), knapsacks));
    assertPlainTotals(instance, path, genes);
  }

  /** Every item is as large as the largest, and some rows have all in one knapsack. */
  @Property(tries = 200, seed = "1")
  void longRowsAreExactWhereSixteenBitLanesAreFull(@ForAll long seed) {
    Random random = new Random(seed);
    int knapsacks = 1 + random.nextInt(5);
    int items = 100 + random.nextInt(3000);
    long[] numbers = new long[items];
    Arrays.fill(numbers, 0xffff / (1 + random.nextInt(60)) + random.nextInt(2));
    Instance instance = Instance.of("long", numbers, numbers, new long[knapsacks]);
    int[][] genes = {
      RandomInstances.genes(random, items, knapsacks), new int[items], new int[items]
    };
    Arrays.fill(genes[1], 1);
    Arrays.fill(genes[2], knapsacks);
    assertPlainTotals(instance, ComputePath.VECTOR, genes);
  }

  @ParameterizedTest
  @EnumSource
  void totalsAreExactOnBothSidesOfEveryPowerOfTwo(ComputePath path) {
    for (int knapsacks : new int[] {1, 2, 3, 4, 5, 6, 31, 32, 40, 41, 255}) {
      for (int bits = 1; bits <= 53; bits++) {
        for (long total = (1L << bits) - 1; total <= 1L << bits; total++) {
          long[] numbers = {total - 1, 1};
          Instance instance = Instance.of("edge", numbers, numbers, new long[knapsacks]);
          assertPlainTotals(instance, path, new int[][] {{1, 1}, {knapsacks, knapsacks}, {0, 1}});
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theViolationIsTheWeightBeyondCapacity(ComputePath path) {
    Instance instance =
        Instance.of("abc", new long[] {4, 6, 7}, new long[] {6, 5, 9}, new long[] {10});
    int[][] genes = {{1, 1, 0}, {1, 0, 1}, {1, 1, 1}};
    assertThat(totals(instance, path, genes))
        .isDeepEqualTo(new long[][] {{10, 11, 17}, {11, 15, 20}, {0, 1, 7}});
  }

  private static void assertPlainTotals(Instance instance, ComputePath path, int[][] genes) {
    long[][] expected = new long[3][genes.length];
    for (int row = 0; row < genes.length; row++) {
      Packing packing = new Packing(instance, genes[row]);
      expected[0][row] = packing.weight();
      expected[1][row] = packing.value();
      expected[2][row] = packing.violation();
    }
    assertThat(totals(instance, path, genes)).isDeepEqualTo(expected);
  }

  /** The weights, the values and the violations. */
  private static long[][] totals(Instance instance, ComputePath path, int[][] genes) {
    long[][] totals = new long[3][genes.length];
    Evaluator evaluator = Evaluator.of(instance, path);
    evaluator.evaluate(RandomInstances.rows(genes), genes.length, totals[0], totals[1], totals[2]);
    assertThat(evaluator.count()).isEqualTo(genes.length);
    return totals;
  }
}
