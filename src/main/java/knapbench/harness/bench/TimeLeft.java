package knapbench.harness.bench;

import java.time.Duration;

/** The time that a plan has left, at its pace so far. */
final class TimeLeft {
  /** Keeps the first fork from ruling the estimate; in nanoseconds. */
  private static final double HEAD_START = 20e9;

  private final Duration expected;
  private final long started = System.nanoTime();
  private Duration done = Duration.ZERO;

  TimeLeft(Duration expected) {
    this.expected = expected;
  }

  /** Counts work that was expected to take so long. */
  void done(Duration work) {
    done = done.plus(work);
  }

  /** The estimate, with some more work done that has not been counted yet. */
  Duration left(Duration underWay) {
    double nanos = (double) done.plus(underWay).toNanos();
    double pace = ((double) (System.nanoTime() - started) + HEAD_START) / (nanos + HEAD_START);
    return Duration.ofNanos((long) Math.max(0, pace * ((double) expected.toNanos() - nanos)));
  }
}
