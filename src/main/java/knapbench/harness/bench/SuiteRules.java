package knapbench.harness.bench;

import java.util.List;
import java.util.Optional;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;

/** What a run must know of a project's benchmarks besides their code. */
public interface SuiteRules {
  /** What makes one benchmark a reference for another, such as {@code size=1}, if it can be one. */
  Optional<String> against(BenchmarkId subject, BenchmarkId reference);

  /** Every ratio that these rules give among some results. */
  default List<Speedup> speedups(List<JmhResult> results) {
    return Speedup.among(results, results, this);
  }

  /** Whether a result is left out of the ratios, since it shows only what measuring costs. */
  default boolean isControl(JmhResult result) {
    return false;
  }

  /** What the user chose to take the ratios against. */
  default Optional<String> choice() {
    return Optional.empty();
  }

  /** What is known of a benchmark without running it. */
  default ForkPlan.Conduct conduct(BenchmarkId id) {
    return ForkPlan.Conduct.UNKNOWN;
  }

  /** What one operation is, such as "evaluation". */
  default String operation(BenchmarkId id) {
    return "op";
  }

  /** Whether either of the two can be a reference for the other. */
  default boolean relates(BenchmarkId a, BenchmarkId b) {
    return against(a, b).isPresent() || against(b, a).isPresent();
  }
}
