package knapbench.harness.compare;

import java.util.List;
import java.util.Objects;
import knapbench.harness.Tuning;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TEstimate;

/**
 * Tells from what {@code bench} recorded whether the machine, and not the code, may have changed.
 */
final class MachineState {
  private MachineState() {}

  /**
   * By how much another run of {@code bench} may differ, as the standard deviation of a logarithm.
   * It may meet the machine throughout as any one iteration of this run did, or one that was left
   * out.
   */
  static double drift(JmhResult result) {
    double[] logs =
        result.nanosPerOp().forks().stream().flatMap(List::stream).mapToDouble(Math::log).toArray();
    if (!result.isFromBench() || logs.length < 2) {
      return 0;
    }
    double cost = result.cost().mean();
    double leftOut = Math.log(result.mean(JmhResult.PLAIN_MEAN).orElse(cost) / cost);
    return Math.hypot(TEstimate.of(logs).deviation(), leftOut);
  }

  /** The verdict, unless it is a change in time that the machine can explain. */
  static Change checked(
      Change change, JmhResult base, JmhResult head, double threshold, int cores) {
    boolean claimsChange =
        change.cause() == Cause.TIME
            && (change.verdict() == Verdict.REGRESSED || change.verdict() == Verdict.IMPROVED);
    if (!claimsChange || !base.isFromBench() || !head.isFromBench()) {
      return change;
    }
    // 1 if the head is slower, else -1.
    double direction = change.verdict() == Verdict.REGRESSED ? 1 : -1;
    String slower = direction > 0 ? "head" : "base";
    double load = direction * (mean(head, JmhResult.OTHER_LOAD) - mean(base, JmhResult.OTHER_LOAD));
    if (load > Tuning.BUSY_CORES * Math.max(1, cores / 4.0)) {
      return change.doubted("the " + slower + " ran while other processes kept the machine busier");
    }
    double drift = direction * Math.log(mean(head, JmhResult.PROBE) / mean(base, JmhResult.PROBE));
    double shift = direction * Math.log(Objects.requireNonNullElse(change.ratio(), 1.0));
    return shift - Tuning.SENSITIVITY * drift <= Math.log1p(threshold)
        ? change.doubted("the machine itself was slower while the " + slower + " ran")
        : change;
  }

  private static double mean(JmhResult result, String metric) {
    Metric found = result.secondary().get(metric);
    return found == null ? Double.NaN : found.score();
  }
}
