package knapbench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeerOperatorsTest {
  private static final int ITEMS = 100;
  private static final int PAIRS = 20_000;

  /** Every item fits in any knapsack, so the first member is empty and the last is full. */
  static Stream<Operators<?>> operators() {
    long[] ones = LongStream.generate(() -> 1).limit(ITEMS).toArray();
    long[] capacities = {ITEMS, ITEMS, ITEMS, ITEMS, ITEMS};
    return Stream.of(
        new SharedOperators(new ItemOrder(Instance.of("roomy", ones, ones, capacities)), 1),
        new ByteOperators(ones, ones, capacities, 1));
  }

  @ParameterizedTest
  @MethodSource("operators")
  <G> void mutationMovesOneGeneOfAChildToAnyOtherValue(Operators<G> operators) {
    G empty = operators.founder(0, 5);
    double[] byValue = new double[6];
    for (int pair = 0; pair < PAIRS; pair++) {
      G daughter = operators.copy(empty);
      operators.vary(daughter, operators.copy(empty));
      Arrays.stream(operators.genes(daughter)).forEach(gene -> byValue[gene]++);
    }
    for (int value = 1; value < byValue.length; value++) {
      assertThat(byValue[value] / PAIRS).isCloseTo(0.2, withinPercentage(6));
    }
  }

  @ParameterizedTest
  @MethodSource("operators")
  <G> void crossoverSwapsEachGeneInHalfOfNinePairsInTen(Operators<G> operators) {
    G empty = operators.founder(0, 5);
    G full = operators.founder(4, 5);
    int[] his = operators.genes(full);
    double[] swaps = new double[ITEMS];
    for (int pair = 0; pair < PAIRS; pair++) {
      G daughter = operators.copy(empty);
      G son = operators.copy(full);
      operators.vary(daughter, son);
      int[] taken = operators.genes(daughter);
      int[] left = operators.genes(son);
      for (int item = 0; item < ITEMS; item++) {
        swaps[item] += taken[item] == his[item] && left[item] == 0 ? 1 : 0;
      }
    }
    double neitherMutated = 0.99 * 0.99;
    for (double count : swaps) {
      assertThat(count / PAIRS).isCloseTo(0.9 * 0.5 * neitherMutated, withinPercentage(4));
    }
  }
}
