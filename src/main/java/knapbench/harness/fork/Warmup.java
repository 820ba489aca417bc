package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;
import knapbench.harness.Tuning;

/** When a fork is warm: its compilers are nearly idle, and its heap has stopped growing. */
final class Warmup {
  private Warmup() {}

  static boolean isOver(ForkPlan plan, List<Iteration> done) {
    IterationPlan planned = plan.iterations();
    Duration least = planned.leastWarmup();
    if (least == null || done.size() >= planned.warmups()) {
      return done.size() >= planned.warmups();
    }
    boolean hasLeast = Iteration.sum(done, Iteration::length) >= (double) least.toNanos();
    return isLongest(plan, done) || (hasLeast && isCalm(done) && !failed(plan, done));
  }

  /** Whether it has lasted so long that the fork is measured as it is. */
  static boolean isLongest(ForkPlan plan, List<Iteration> done) {
    return Iteration.sum(done, Iteration::length)
        >= (double) plan.timing().longestWarmup().toNanos();
  }

  /** Whether the fork still allocates, although its compiled code does not. */
  static boolean failed(ForkPlan plan, List<Iteration> done) {
    return plan.conduct() == ForkPlan.Conduct.ALLOCATION_FREE && Iteration.allocate(end(done));
  }

  /** Whether the compilers are busy while cores are short, so that a pause lets them end sooner. */
  static boolean starvesCompilers(List<Iteration> done) {
    return done.get(done.size() - 1).delayShare() > Tuning.COMPILING && isCompiling(done);
  }

  /** The last iterations, by which a fork is judged. */
  static List<Iteration> end(List<Iteration> done) {
    return last(done, Tuning.CALM);
  }

  private static boolean isCalm(List<Iteration> done) {
    List<Iteration> end = end(done);
    // The first iteration holds the trial's set-up.
    return end.size() < done.size()
        && end.stream().noneMatch(Iteration::heapGrew)
        && !isCompiling(done);
  }

  /**
   * The JVM counts a compilation only at its end. One that is under way shows in the processor time
   * that no Java thread accounts for, but so do collectors and threads that have ended. That time
   * therefore counts only soon after compilations.
   */
  private static boolean isCompiling(List<Iteration> done) {
    List<Iteration> end = end(done);
    double busy = Tuning.COMPILING * Iteration.sum(end, one -> (double) one.usage().time());
    double unaccounted =
        Iteration.sum(
            end,
            one ->
                (double)
                    (one.usage().processTime()
                        - one.usage().workerTime()
                        - one.usage().helperTime()));
    double compiled =
        Iteration.sum(last(done, Tuning.COMPILATION), one -> (double) one.usage().compileTime());
    return unaccounted > busy && compiled > busy;
  }

  private static List<Iteration> last(List<Iteration> done, Duration time) {
    int from = done.size();
    for (double covered = 0; from > 0 && covered < (double) time.toNanos(); ) {
      covered += done.get(--from).length();
    }
    return done.subList(from, done.size());
  }
}
