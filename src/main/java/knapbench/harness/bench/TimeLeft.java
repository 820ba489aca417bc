package knapbench.harness.bench;

import java.time.Duration;

/** The time that a plan has left, at its pace so far. */
final class TimeLeft {
  /** Keeps the first fork from ruling the estimate; in nanoseconds. */
  private static final double HEAD_START = 20e9;

  private final Duration expected;
  private final long started = System.nanoTime();

  TimeLeft(Duration expected) {
    this.expected = expected;
  }

  /** The estimate, once work is done that was expected to take so long. */
  Duration left(Duration done) {
    double nanos = (double) done.toNanos();
    double pace = ((double) (System.nanoTime() - started) + HEAD_START) / (nanos + HEAD_START);
    return Duration.ofNanos((long) Math.max(0, pace * ((double) expected.toNanos() - nanos)));
  }
}
