package knapbench.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import knapbench.baseline.Packing;
import knapbench.exact.ExactFront;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepackingTest {
  @Property(tries = 75, seed = "1")
  void fromNothingItFindsTheOptimumOfASmallInstanceAndNeverClaimsMore(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = RandomInstances.of(random, 1 + random.nextInt(10), 1 + random.nextInt(4));
    List<ExactFront.Point> front = ExactFront.of(instance).points();
    ItemOrder order = new ItemOrder(instance);

    Repacking.Result result =
        Repacking.improve(order, new int[instance.items()], Instance.MAX_TOTAL, Instance.MAX_TOTAL);

    Packing packing = new Packing(instance, order.restore(result.genes()));
    assertThat(packing.violation()).isZero();
    assertThat(packing.value()).isEqualTo(front.get(front.size() - 1).value());
  }

  @ParameterizedTest
  @CsvSource({"strong-2000x40, 9007199254740992", "weak-60x20, 12000"})
  void aLargeOrLimitedPackingStaysFeasibleAndImproves(String name, long limit) {
    Instance instance = Instance.named(name);
    ItemOrder order = new ItemOrder(instance);
    int[] start = new int[instance.items()];

    Repacking.Result result = Repacking.improve(order, start, limit, 5_000);

    Packing packing = new Packing(instance, order.restore(result.genes()));
    assertThat(packing.violation()).isZero();
    assertThat(packing.weight()).isLessThanOrEqualTo(limit);
    assertThat(packing.value()).isGreaterThanOrEqualTo(5_000);
    assertThat(result.proven()).isFalse();
  }
}
