package knapbench.harness.gate.verdict;

import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a benchmark that both sides ran, whether live or from files, and the order in
 * which its checks count.
 *
 * @param baseNanos the base's time an operation
 * @param base null, like {@code head}, where allocation was not measured
 * @param allocatesMore whether the head's allocation is past the base's beyond doubt
 * @param behavesDifferently whether each side has a steady checksum, and the two differ
 */
public record Evidence(
    BenchmarkId id,
    double baseNanos,
    TEstimate shift,
    @Nullable Allocation base,
    @Nullable Allocation head,
    boolean allocatesMore,
    boolean behavesDifferently) {
  private static final String CHANGED = "changed behaviour: the result checksum differs";

  public Change verdict(TimingRule rule) {
    return verdict(rule.verdict(shift), rule.moreSamples(shift));
  }

  /**
   * The verdict, given that on the time alone.
   *
   * @param more the samples that would settle that one, if it is inconclusive
   */
  Change verdict(Verdict timing, @Nullable Integer more) {
    if (allocatesMore || timing == Verdict.REGRESSED) {
      Change change =
          change(
              Verdict.REGRESSED,
              timing == Verdict.REGRESSED ? Cause.TIME : Cause.ALLOCATION,
              null,
              allocatesMore ? "new allocation" : "");
      return behavesDifferently ? change.noting(CHANGED) : change;
    }
    if (behavesDifferently) {
      return change(Verdict.INCONCLUSIVE, Cause.BEHAVIOUR, null, CHANGED);
    }
    return change(timing, Cause.TIME, timing == Verdict.INCONCLUSIVE ? more : null, "");
  }

  Change change(Verdict verdict, Cause cause, @Nullable Integer moreSamples, String note) {
    double margin = shift.margin();
    return new Change(
        id.benchmark(),
        id.params(),
        id.mode(),
        id.threads(),
        verdict,
        cause,
        ratio(shift.mean()),
        ratio(shift.mean() - margin),
        ratio(shift.mean() + margin),
        shift.samples(),
        moreSamples,
        baseNanos,
        baseNanos * Math.exp(shift.mean()),
        base == null ? null : base.bytesPerOp(),
        head == null ? null : head.bytesPerOp(),
        note,
        null,
        null);
  }

  private static @Nullable Double ratio(double log) {
    double ratio = Math.exp(log);
    return Double.isFinite(ratio) ? ratio : null;
  }
}
