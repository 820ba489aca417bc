package knapbench.harness.gate.verdict;

import java.util.function.IntToDoubleFunction;
import knapbench.harness.Tuning;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * Turns a shift into a verdict.
 *
 * <p>A change needs an estimate past the threshold, and evidence against "no change" at this
 * benchmark's share of the suite's false-alarm rate. A pass needs a 95% interval that ends below
 * the threshold, however far down it reaches. That takes no correction for the suite: a gate misses
 * a slowdown only by clearing that one benchmark, however many others there are. It takes one for
 * the looks, in {@link #rulesOutSlowdown}.
 *
 * @param level the chance of a false alarm that a look at so many samples may take
 */
public record TimingRule(double threshold, int fewestSamples, IntToDoubleFunction level) {
  private static final int MOST_SAMPLES = 1000;

  /** For data that is looked at once: Bonferroni's correction over the suite. */
  public static TimingRule oneLook(double threshold, int suiteSize) {
    return new TimingRule(threshold, 2, n -> Tuning.FALSE_ALARMS / suiteSize);
  }

  /**
   * For a look after every pair. The rate holds whenever and for whatever reason the measuring
   * stops.
   */
  public static TimingRule everyPair(double threshold, int suiteSize) {
    return new TimingRule(
        threshold,
        Tuning.FEWEST_PAIRS,
        n -> Tuning.FALSE_ALARMS / suiteSize * shareOfLook(Tuning.FEWEST_PAIRS, n));
  }

  /** The part of an error rate that the look at n pairs takes. From the first on these sum to 1. */
  private static double shareOfLook(int first, int n) {
    return (double) first / n / (n + 1);
  }

  /** The threshold as a log ratio. */
  double limit() {
    return Math.log1p(threshold);
  }

  public Verdict verdict(TEstimate shift) {
    if (shift.samples() < fewestSamples) {
      return Verdict.INCONCLUSIVE;
    }
    // Never looser than the interval that is shown beside the verdict.
    if (Math.abs(shift.mean()) > limit()
        && shift.pValue() <= Math.min(TEstimate.TAIL, level.applyAsDouble(shift.samples()))) {
      return shift.mean() > 0 ? Verdict.REGRESSED : Verdict.IMPROVED;
    }
    return shift.mean() + shift.margin() <= limit() ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
  }

  /**
   * Whether measuring may stop at an unchanged verdict. With a look after every pair, a slowdown
   * would have many chances of a 95% interval that lies too low.
   */
  boolean rulesOutSlowdown(TEstimate shift) {
    // The control counts among the pairs that a pass needs, but not in the screening's estimate.
    double tail = Tuning.MISSES * shareOfLook(Tuning.FEWEST_TO_PASS - 1, shift.samples());
    return shift.mean() + shift.margin(tail) <= limit();
  }

  /** The least slowdown, as a share, that so many samples catch four times in five. */
  public @Nullable Double detectable(TEstimate shift) {
    if (shift.samples() < fewestSamples) {
      return null;
    }
    double significant =
        shift.margin(Math.min(TEstimate.TAIL, level.applyAsDouble(shift.samples())));
    return Math.expm1(Math.max(limit(), significant) + shift.margin(0.2));
  }

  /** About how many more samples would give a verdict; null if a thousand would not. */
  @Nullable Integer moreSamples(TEstimate shift) {
    // One sample shows no spread, so assume that a sample is off by 5%.
    TEstimate known =
        shift.hasInterval() ? shift : new TEstimate(shift.mean(), 0.05 / Math.sqrt(2), 1, 2);
    for (int n = shift.samples() + 1; n <= MOST_SAMPLES; n += 1 + n / 20) {
      if (verdict(known.projected(n)) != Verdict.INCONCLUSIVE) {
        return n - shift.samples();
      }
    }
    return null;
  }
}
