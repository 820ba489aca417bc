package knapbench.harness.results;

import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.Tuning;
import org.apache.commons.statistics.descriptive.Quantile;

/** Finds forks that were measured before the JIT had finished with them. */
public final class Settling {
  private Settling() {}

  /** Whether the first of these costs stands well above every one in the later half. */
  public static boolean stillFalling(List<Double> costs) {
    int n = costs.size();
    return n > 1
        && costs.subList((n + 1) / 2, n).stream().allMatch(c -> costs.get(0) > Tuning.FALL * c);
  }

  /** The forks that were still speeding up, or that stayed far slower than the lower median. */
  public static List<Integer> unsettledForks(Metric cost) {
    double[] means = cost.forkMeans();
    double typical =
        Quantile.withDefaults()
            .withCopy(true)
            .with(Quantile.EstimationMethod.HF1)
            .evaluate(means, 0.5);
    return IntStream.range(0, cost.forks().size())
        .filter(fork -> stillFalling(cost.forks().get(fork)) || means[fork] > Tuning.LAG * typical)
        .boxed()
        .toList();
  }
}
