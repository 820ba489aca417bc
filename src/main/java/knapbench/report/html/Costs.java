package knapbench.report.html;

import knapbench.report.Numbers;
import knapbench.results.Estimate;

/** Measured costs in words. */
final class Costs {
  private Costs() {}

  /** 31.2 ns ± 4.0% (95% interval over 3 forks). */
  static String withInterval(Estimate nanos) {
    return Numbers.nanos(nanos.mean())
        + (nanos.hasInterval()
            ? " %s (95%% interval over %s forks)".formatted(margin(nanos), nanos.samples())
            : " (no interval over forks)");
  }

  /** ± 4.0%, or a dash without an interval. */
  static String margin(Estimate estimate) {
    return (estimate.hasInterval() ? "± " : "")
        + Numbers.percent(estimate.margin() / estimate.mean());
  }
}
