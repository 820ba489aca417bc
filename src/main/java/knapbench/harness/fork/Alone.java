package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One fork after the other, each with the machine to itself. Nothing cancels the machine's drift.
 */
public final class Alone implements Schedule {
  /** Enough to see whether a fork is still getting faster. */
  public static final int FEWEST_ITERATIONS = 3;

  /** It has no settings. */
  public Alone() {}

  @Override
  public List<Measurement> measure(List<Fork> forks, Function<Fork, Duration> time)
      throws ForkFailure {
    List<Measurement> measurements = new ArrayList<>();
    for (Fork fork : forks) {
      List<Iteration> all = new ArrayList<>();
      while (!isEnough(all, fork.plan(), time.apply(fork))) {
        all.add(fork.run());
      }
      measurements.add(fork.measurement(all, all));
    }
    return measurements;
  }

  private static boolean isEnough(List<Iteration> done, ForkPlan plan, Duration time) {
    return plan.isSingleShot()
        ? done.size() == plan.shots()
        : done.size() >= FEWEST_ITERATIONS
            && Iteration.sum(done, Iteration::length) >= (double) time.toNanos();
  }
}
