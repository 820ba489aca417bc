package knapbench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import org.junit.jupiter.api.Test;

class PeerOperatorsTest {
  private static final int ITEMS = 100;
  private static final int PAIRS = 20_000;

  private final Operators operators =
      new Operators(
          new ItemOrder(Instance.named("uncorrelated-100x5")), 1, EvaluationListener.NONE);

  @Test
  void mutationMovesOneGeneOfAChildToAnyOtherValueAndLeavesThePadding() {
    double[] byValue = new double[6];
    for (int pair = 0; pair < PAIRS; pair++) {
      int[] daughter = operators.empty();
      operators.vary(daughter, operators.empty());
      Arrays.stream(daughter, 0, ITEMS).forEach(gene -> byValue[gene]++);
      assertThat(Arrays.stream(daughter, ITEMS, daughter.length - 1).sum()).isZero();
    }
    for (int value = 1; value < byValue.length; value++) {
      assertThat(byValue[value] / PAIRS).isCloseTo(0.2, withinPercentage(6));
    }
  }

  @Test
  void crossoverSwapsEachGeneInHalfOfNinePairsInTen() {
    double[] swaps = new double[ITEMS];
    for (int pair = 0; pair < PAIRS; pair++) {
      int[] daughter = operators.empty();
      int[] son = operators.empty();
      Arrays.fill(son, 0, ITEMS, 1);
      operators.vary(daughter, son);
      for (int item = 0; item < ITEMS; item++) {
        swaps[item] += daughter[item] == 1 && son[item] == 0 ? 1 : 0;
      }
    }
    double neitherMutated = 0.99 * 0.99;
    for (double count : swaps) {
      assertThat(count / PAIRS).isCloseTo(0.9 * 0.5 * neitherMutated, withinPercentage(4));
    }
  }
}
