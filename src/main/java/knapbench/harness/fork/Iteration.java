package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Usage;

/**
 * One iteration of a fork.
 *
 * @param unit of the times in its scores
 * @param asked its length; it lasts longer if an invocation or a fixture does
 * @param residentGrowth the bytes by which the JVM's memory grew; 0 where the system does not tell
 * @param delay the nanoseconds for which JMH's threads were ready to run and had no core; likewise
 * @param scale what its times are multiplied by, to take out the machine's pace
 */
public record Iteration(
    ForkPlan plan,
    TimeUnit unit,
    Duration asked,
    Report report,
    long residentGrowth,
    long delay,
    double scale) {
  /** JMH's workers allocate about a quarter of this in an iteration, however long it is. */
  private static final long HARNESS_BYTES = 4096;

  /** In sample mode they also fill a histogram, and make an entry for each time in it. */
  private static final long HISTOGRAM_BYTES = 48 << 10;

  private static final long TIME_BYTES = 128;

  /**
   * Touching so much new memory a nanosecond, 8 MB a second, costs up to 3% on a virtual machine.
   */
  private static final double GROWTH = 0.008;

  public Usage usage() {
    return report.usage();
  }

  /** JMH's score as a time; for throughput, that of all threads together. */
  public double nanosPerOp() {
    return nanosPerOp(report.score());
  }

  /** The same for another of its scores, such as that of a group's member. */
  public double nanosPerOp(double score) {
    return scale * plan.nanosPerOp(score, unit);
  }

  /** This with its times multiplied. */
  public Iteration scaled(double factor) {
    return new Iteration(plan, unit, asked, report, residentGrowth, delay, scale * factor);
  }

  public double ops() {
    return Math.max(1, (double) report.ops()) * plan.opsInAScore();
  }

  /** The time that JMH's score stands for, in nanoseconds, without that of fixtures. */
  public double timed() {
    return nanosPerOp() * ops() / plan.id().concurrentOps();
  }

  /**
   * What it counts for in a warm-up or a measurement: the time asked for, or more if more was
   * timed.
   */
  public double length() {
    double timed = Math.min(timed(), (double) usage().time());
    return timed > (double) asked.toNanos() ? timed : (double) asked.toNanos();
  }

  /** Whether more was allocated than JMH itself accounts for. */
  public boolean allocates() {
    return usage().bytes() > harnessBytes();
  }

  double harnessBytes() {
    long histogram =
        report.histogram().isEmpty() ? 0 : HISTOGRAM_BYTES + TIME_BYTES * report.histogram().size();
    return (double) ((HARNESS_BYTES + histogram) * plan.id().threads());
  }

  /** Whether the benchmark allocated into memory that was new, which is many times slower. */
  public boolean heapGrew() {
    double much = GROWTH * (double) usage().time();
    return (double) usage().bytes() > much
        && (usage().heapGrowth() > 0 || (double) residentGrowth > much);
  }

  /** The mean time of an operation over some iterations. */
  public static double nanosPerOp(List<Iteration> some) {
    return sum(some, one -> one.nanosPerOp() * one.ops()) / sum(some, Iteration::ops);
  }

  /**
   * The share of processor time spent in threads of the benchmark's own. It is 1 if every iteration
   * starts threads, since one that has ended takes its time with it.
   */
  public static double helperShare(List<Iteration> some) {
    double helpers = sum(some, one -> (double) one.usage().helperTime());
    double workers = sum(some, one -> (double) one.usage().workerTime());
    return some.stream().allMatch(one -> one.usage().threadsStarted() > 0)
        ? 1
        : helpers / Math.max(1, helpers + workers);
  }

  public static double sum(List<Iteration> some, ToDoubleFunction<Iteration> amount) {
    return some.stream().mapToDouble(amount).sum();
  }
}
