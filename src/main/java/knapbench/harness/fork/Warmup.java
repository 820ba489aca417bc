package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;

/**
 * When a fork is warm: its compilers are nearly idle, and its heap has stopped growing.
 *
 * @param most after which it is measured as it is
 * @param allocation whether allocating is also a sign of code that is not compiled yet
 */
public record Warmup(Duration least, Duration most, Allocating allocation) {
  /** What allocation means for a benchmark. */
  public enum Allocating {
    ALLOWED,
    /** Its compiled code allocates nothing. */
    FORBIDDEN
  }

  /** The longest warm-up, as a multiple of the least. */
  public static final int MOST = 8;

  /** So long must a fork have been calm, in nanoseconds. The system counts its time in ticks. */
  private static final double CALM = 200e6;

  /** The compilers count as busy if they ran for more than this share of the time. */
  private static final double BUSY = 0.2;

  /** The longest that one compilation is expected to take, in nanoseconds. */
  private static final double COMPILATION = 1.5e9;

  /** From the least to {@link #MOST} times as long. */
  public static Warmup of(Duration least, Allocating allocation) {
    return new Warmup(least, least.multipliedBy(MOST), allocation);
  }

  /** Whether the fork ended its warm-up still allocating, although it must not. */
  public boolean failed(List<Iteration> done) {
    List<Iteration> end = end(done);
    return allocation == Allocating.FORBIDDEN
        && 2 * end.stream().filter(Iteration::allocates).count() > end.size();
  }

  boolean isOver(List<Iteration> done) {
    double nanos = Iteration.sum(done, Iteration::length);
    return nanos >= (double) most.toNanos() || (nanos >= (double) least.toNanos() && isCalm(done));
  }

  /** Whether the compilers are busy while cores are short, so that a pause lets them end sooner. */
  static boolean starvesCompilers(List<Iteration> done) {
    Iteration last = done.get(done.size() - 1);
    return (double) last.delay() > BUSY * (double) last.usage().time() && isCompiling(done);
  }

  /** The last iterations, by which a fork is judged. */
  static List<Iteration> end(List<Iteration> done) {
    return last(done, CALM);
  }

  private boolean isCalm(List<Iteration> done) {
    List<Iteration> end = end(done);
    // The first iteration holds the trial's set-up.
    return end.size() < done.size()
        && end.stream().noneMatch(Iteration::heapGrew)
        && (allocation == Allocating.ALLOWED || end.stream().noneMatch(Iteration::allocates))
        && !isCompiling(done);
  }

  /**
   * The JVM counts a compilation only at its end. One that is under way shows in the processor time
   * that no Java thread accounts for, but so do collectors and threads that have ended. That time
   * therefore counts only soon after compilations.
   */
  private static boolean isCompiling(List<Iteration> done) {
    List<Iteration> end = end(done);
    double busy = BUSY * Iteration.sum(end, one -> (double) one.usage().time());
    double unaccounted =
        Iteration.sum(
            end,
            one ->
                (double)
                    (one.usage().processTime()
                        - one.usage().workerTime()
                        - one.usage().helperTime()));
    double compiled =
        Iteration.sum(last(done, COMPILATION), one -> (double) one.usage().compileTime());
    return unaccounted > busy && compiled > busy;
  }

  private static List<Iteration> last(List<Iteration> done, double nanos) {
    int from = done.size();
    for (double covered = 0; from > 0 && covered < nanos; ) {
      covered += done.get(--from).length();
    }
    return done.subList(from, done.size());
  }
}
