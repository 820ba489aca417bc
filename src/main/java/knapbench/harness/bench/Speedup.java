package knapbench.harness.bench;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * How many times more operations a second one result makes than another of the same file.
 *
 * @param against what sets the reference apart, such as {@code size=1}
 * @param low with {@code high}, the 95% interval over forks; null where either side has only one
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
  /** The forks of a batch share errors that their spread cannot show; this is the least. */
  private static final double SHARED_ERROR = 0.004;

  /** Two benchmarks feel a busy machine unequally, by about this share of what it costs them. */
  private static final double UNEQUAL = 0.06;

  /** Compares two results. */
  public static Speedup of(JmhResult subject, JmhResult reference, String against) {
    boolean inTurns = subject.tookTurnsWith(reference);
    double[] before = logRates(reference);
    double[] after = logRates(subject);
    TEstimate shift = TEstimate.unpaired(before, after);
    // What a further core is worth drifts too, as a host moves its guests, and no turn cancels it.
    if (inTurns && subject.id().threads() == reference.id().threads()) {
      shift = shift.widenedBy(sharedError(subject, reference));
    } else if (subject.tookTurns() || reference.tookTurns()) {
      shift = shift.widenedBy(JmhResult.DRIFT);
    } else if (subject.isFromBench() && reference.isFromBench() && before.length == after.length) {
      // Forks that run alone do so in rounds, and a slow round cancels out of a ratio within it.
      shift =
          TEstimate.of(
              IntStream.range(0, after.length).mapToDouble(i -> after[i] - before[i]).toArray());
    }
    Estimate ratio = shift.exponential();
    boolean known = Double.isFinite(ratio.high());
    return new Speedup(
        subject.id(),
        reference.id(),
        against,
        ratio.mean(),
        known ? ratio.low() : null,
        known ? ratio.high() : null,
        inTurns);
  }

  /** Every ratio that the rules give among some results. */
  public static List<Speedup> among(List<JmhResult> results, SuiteRules rules) {
    List<JmhResult> references = rules.references(results);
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

  /** What the interval allows one to say. */
  public String inWords() {
    if (low == null || high == null) {
      return "needs two forks a side";
    }
    return isTie() ? "cannot be told apart" : ratio > 1 ? "faster" : "slower";
  }

  private static double sharedError(JmhResult a, JmhResult b) {
    double noise = Math.log(Math.max(1, Math.max(a.slowdown(), b.slowdown())));
    return Math.hypot(SHARED_ERROR, noise * UNEQUAL);
  }

  private static double[] logRates(JmhResult result) {
    return Arrays.stream(result.nanosPerOp().forkMeans())
        .map(nanos -> Math.log(result.id().concurrentOps() / nanos))
        .toArray();
  }
}
