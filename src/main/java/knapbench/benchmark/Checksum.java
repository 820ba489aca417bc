package knapbench.benchmark;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * The secondary metric {@code checksum}: a digest of the result for one fixed input, by which the
 * gate tells changed behaviour from changed speed.
 *
 * <p>JMH adds such counters up. Only the first thread reports, so each iteration's raw value is the
 * checksum at any thread count; the score is their sum, which 32 bits keep exact in a double.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Checksum {
  private boolean reports;
  private long digest;

  /** For JMH. */
  public Checksum() {}

  /** Elects the thread that reports. */
  @Setup
  public void elect(ThreadParams thread) {
    reports = thread.getThreadIndex() == 0;
  }

  /** Sets the digest, which must be the same at every invocation. */
  public void report(long digest) {
    this.digest = digest;
  }

  /** The counter that JMH reads. */
  public long checksum() {
    return reports ? Integer.toUnsignedLong(Long.hashCode(digest)) : 0;
  }
}
