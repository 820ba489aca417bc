package knapbench.harness.round;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.harness.Tuning;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.IterationPlan;
import knapbench.harness.fork.Measurement;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.TEstimate;

/**
 * Whether turns, and a shorter run than the author's, give what a benchmark gives as written. Each
 * check of times allows for a machine that drifts.
 */
public final class ShortCuts {
  private ShortCuts() {}

  /** What rules turns out, by all that some forks of one benchmark and side have shown. */
  public static Optional<Obstacle> againstTurns(List<ForkRound.Member> forks) {
    double[] effects =
        forks.stream()
            .flatMap(fork -> fork.inTurns().stream())
            .flatMap(turns -> turns.pauseEffects().stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    return forks.stream()
        .flatMap(fork -> fork.obstacle().stream())
        .findFirst()
        .or(() -> Optional.of(Obstacle.FEELS_PAUSES).filter(any -> feelsPauses(effects)))
        .or(
            () ->
                Optional.of(Obstacle.DIFFERS)
                    .filter(any -> forks.stream().anyMatch(ShortCuts::differs)));
  }

  /**
   * Whether a control cost about the same at the age at which our shorter plan would be measured as
   * it did at the author's. A drifting machine can fail this, which only costs time.
   */
  public static boolean wasSteady(Measurement control) {
    IterationPlan ours = control.plan().shortened().iterations();
    List<Iteration> early = new ArrayList<>();
    double age = 0;
    for (Iteration one :
        Stream.concat(control.warmup().stream(), control.all().stream()).toList()) {
      age += one.length();
      // Our warm-up goes on while the heap grows.
      boolean isWarm = age > (double) ours.warmup().toNanos() + one.length() / 2 && !one.heapGrew();
      if (isWarm && Iteration.sum(early, Iteration::length) < (double) ours.time().toNanos()) {
        early.add(one);
      }
    }
    return ours.equals(control.plan().iterations())
        || Math.abs(Math.log(Iteration.nanosPerOp(early) / control.nanosPerOp()))
            <= 2 * Tuning.TOLERANCE;
  }

  /** Whether the control's sample could be one more of these, which come from shorter runs. */
  public static boolean agrees(double control, double[] others) {
    TEstimate mean = TEstimate.of(others);
    // A prediction interval is so many times as wide as that of the mean.
    double margin = mean.margin() * Math.sqrt(others.length + 1);
    return !mean.hasInterval()
        || Math.abs(control - mean.mean()) <= Math.max(Tuning.TOLERANCE, margin);
  }

  /** Two iterations in three follow a pause, so a time moves by two thirds of a pause's effect. */
  static boolean feelsPauses(double[] effects) {
    if (effects.length < 2) {
      return false;
    }
    TEstimate effect = TEstimate.of(effects);
    double size = Math.abs(effect.mean());
    return 2 * size / 3 > Tuning.TOLERANCE
        && size - effect.margin(Tuning.FALSE_CHECK) > Tuning.TOLERANCE / 2;
  }

  /** A machine that drifts also brings some turns near what the same fork gave as written. */
  private static boolean differs(ForkRound.Member control) {
    if (control.asWritten().isEmpty() || control.inTurns().isEmpty()) {
      return false;
    }
    Measurement written = control.asWritten().get().measurement();
    Measurement turns = control.inTurns().get().measurement();
    DoubleSummaryStatistics range =
        turns.all().stream().mapToDouble(Iteration::nanosPerOp).summaryStatistics();
    double cost = written.nanosPerOp();
    // Other processes may have taken this share of the control's time.
    double delayed = written.all().stream().mapToDouble(Iteration::delayShare).max().orElse(0);
    double least = cost * (1 - Math.min(1, delayed));
    return (turns.nanosPerOp() > Tuning.DRIFT * cost && range.getMin() > cost)
        || (Tuning.DRIFT * turns.nanosPerOp() < least && range.getMax() < least);
  }
}
