package knapbench.harness.gate.verdict;

import java.util.Comparator;
import java.util.List;
import knapbench.harness.Tuning;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;

/**
 * What a fork allocated. A gate counts the timed operations of all its iterations. A stored result
 * gives its leanest iteration, with the share of JMH and the fixtures.
 *
 * @param ops the operations that allocated it
 */
public record Allocation(double bytes, double ops) {
  static final Comparator<Allocation> LEANEST_FIRST =
      Comparator.comparingDouble(Allocation::bytesPerOp);

  /** JMH allocates up to so much an iteration, however many operations that holds. */
  private static final double HARNESS_BYTES = 64 << 10;

  /** Sampling fills a histogram, whose size follows the spread of the times. */
  private static final double HISTOGRAM_BYTES = 1 << 20;

  /** Half of the smallest object, so that one for each operation always counts. */
  private static final double HALF_AN_OBJECT = 8;

  double bytesPerOp() {
    return bytes / ops;
  }

  Allocation times(double factor) {
    return new Allocation(factor * bytes, ops);
  }

  /** The bytes by which a gate's count of these operations may vary for the same code. */
  double slack(BenchmarkId id) {
    return id.mode() == JmhMode.SS
        ? Tuning.CLASS_BYTES
        : Math.min(id.threads() * Tuning.ONE_OFF_BYTES, HALF_AN_OBJECT * ops);
  }

  /** The bytes by which the harness's share varies for a benchmark, given those of one thread. */
  public static double slack(BenchmarkId id, double usual) {
    return switch (id.mode()) {
      case THRPT, AVGT -> id.threads() * usual;
      case SAMPLE -> id.threads() * HISTOGRAM_BYTES;
      // A single shot has no steady state: it counts set-up and class loading too.
      case SS -> Double.POSITIVE_INFINITY;
    };
  }

  /** The figure that must exceed the base: escape analysis may fail in some forks, not in all. */
  public static Allocation leanest(List<Allocation> forks) {
    return forks.stream().min(LEANEST_FIRST).orElseThrow();
  }

  /**
   * The figure that is shown, and that a head is held against: the median, so that one lucky fork
   * sets no standard.
   */
  public static Allocation typical(List<Allocation> forks) {
    return forks.stream().sorted(LEANEST_FIRST).toList().get(forks.size() / 2);
  }

  /**
   * Whether this is more than the base's allocation explains. The harness's share does not shrink
   * with the operations, so a head that is merely slower does not seem to allocate.
   *
   * @param slack the bytes by which the harness's share varies
   */
  public boolean exceeds(Allocation base, double slack) {
    double explained = Math.max(base.bytesPerOp() * ops, Math.min(base.bytes, HARNESS_BYTES));
    return bytes > Tuning.MORE_BYTES * explained + slack;
  }
}
