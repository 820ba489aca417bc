package knapbench.harness.bench;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * How many times more operations a second one result makes than another of the same file.
 *
 * @param against what sets the reference apart, such as {@code size=1}
 * @param low with {@code high}, the 95% interval over rounds; null where either side has only one
 * @param inTurns whether the two took turns, so that the machine's drift has cancelled
 */
public record Speedup(
    BenchmarkId subject,
    BenchmarkId reference,
    String against,
    double ratio,
    @Nullable Double low,
    @Nullable Double high,
    boolean inTurns) {
  /** Compares two results. Only those of {@code bench} have rounds. */
  public static Speedup of(JmhResult subject, JmhResult reference, String against) {
    double[] before = logRates(reference);
    double[] after = logRates(subject);
    TEstimate shift =
        subject.isFromBench() && reference.isFromBench()
            ? TEstimate.overRounds(before, after)
            : TEstimate.unpaired(before, after);
    Estimate ratio = shift.exponential();
    boolean known = Double.isFinite(ratio.high());
    return new Speedup(
        subject.id(),
        reference.id(),
        against,
        ratio.mean(),
        known ? ratio.low() : null,
        known ? ratio.high() : null,
        subject.tookTurnsWith(reference));
  }

  /** Every ratio that the rules give between some results and some references. */
  static List<Speedup> among(
      List<JmhResult> results, List<JmhResult> references, SuiteRules rules) {
    List<Speedup> speedups = new ArrayList<>();
    for (JmhResult subject : results) {
      for (JmhResult reference : references) {
        rules
            .against(subject.id(), reference.id())
            .ifPresent(against -> speedups.add(of(subject, reference, against)));
      }
    }
    return speedups;
  }

  /** Whether the interval holds 1. */
  @JsonIgnore
  public boolean isTie() {
    return low != null && high != null && low <= 1 && high >= 1;
  }

  private static double[] logRates(JmhResult result) {
    double concurrent = Math.log(result.id().concurrentOps());
    return Arrays.stream(result.logCosts()).map(cost -> concurrent - cost).toArray();
  }
}
