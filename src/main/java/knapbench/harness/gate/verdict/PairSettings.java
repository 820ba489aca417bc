package knapbench.harness.gate.verdict;

import java.time.Duration;
import knapbench.harness.fork.Warmup;

/**
 * How a pair is measured.
 *
 * @param warmupSeconds the least; a fork goes on while its compilers are busy
 * @param doublings how often that has been lengthened from the user's choice: to twice, then to
 *     eight times
 */
public record PairSettings(Pairing pairing, double warmupSeconds, int doublings) {
  /** The least measured time of a fork. Short, because more forks do more for the interval. */
  private static final Duration TIME = Duration.ofMillis(600);

  /** An iteration fixture is meant to run seldom, so it gets longer turns. */
  public static final Duration TURN_WITH_FIXTURE = Duration.ofMillis(250);

  private static final int MOST_DOUBLINGS = 2;

  public static PairSettings first(Pairing pairing, double warmupSeconds) {
    return new PairSettings(pairing, warmupSeconds, 0);
  }

  public Warmup warmup() {
    return new Warmup(
        Duration.ofMillis(Math.round(1000 * warmupSeconds)),
        Duration.ofMillis(Math.round(1000 * longestWarmupSeconds())),
        Warmup.Allocating.ALLOWED);
  }

  public double longestWarmupSeconds() {
    return atWarmest().warmupSeconds();
  }

  /** The most that busy compilers can add to {@link #seconds}. */
  public double extraSeconds() {
    return 2 * (longestWarmupSeconds() - warmupSeconds + longer(longestWarmupSeconds()));
  }

  /**
   * How long to measure a fork that took so long to warm up. Where another fork is dear, more turns
   * are the cheaper way to a narrow interval.
   */
  public Duration time(double warmedSeconds) {
    return TIME.plusMillis(Math.round(1000 * longer(warmedSeconds)));
  }

  /** Brings the time up to half of what the warm-up took beyond its least. */
  private double longer(double warmedSeconds) {
    double beyond = Math.min(warmedSeconds, longestWarmupSeconds()) - warmupSeconds;
    return Math.max(0, beyond / 2 - (double) TIME.toMillis() / 1000);
  }

  /** The least time that a pair spends in iterations; starting and setting up come on top. */
  public double seconds() {
    return 2 * (warmupSeconds + (double) TIME.toMillis() / 1000);
  }

  public boolean warmest() {
    return doublings >= MOST_DOUBLINGS;
  }

  public PairSettings warmer() {
    return new PairSettings(pairing, (doublings == 0 ? 2 : 4) * warmupSeconds, doublings + 1);
  }

  public PairSettings atWarmest() {
    return warmest() ? this : warmer().atWarmest();
  }

  public PairSettings with(Pairing other) {
    return new PairSettings(other, warmupSeconds, doublings);
  }
}
