package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import knapbench.harness.Tuning;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Usage;
import org.openjdk.jmh.annotations.Level;

/**
 * One iteration of a fork.
 *
 * @param unit of the times in its scores
 * @param asked its length; it lasts longer if an invocation or a fixture does
 * @param residentGrowth the bytes by which the JVM's memory grew; 0 where the system does not tell
 * @param delay the nanoseconds for which a mean one of JMH's threads was ready to run and had no
 *     core; likewise
 */
public record Iteration(
    ForkPlan plan, TimeUnit unit, Duration asked, Report report, long residentGrowth, long delay) {
  public Usage usage() {
    return report.usage();
  }

  /** JMH's score as a time; for throughput, that of all threads together. */
  public double nanosPerOp() {
    return nanosPerOp(report.score());
  }

  /** The same for another of its scores, such as that of a group's member. */
  public double nanosPerOp(double score) {
    return plan.nanosPerOp(score, unit);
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
   * timed. A group's score hides its slow members, so the timed loop counts too, unless fixtures
   * run in it.
   */
  public double length() {
    long inLoop =
        plan.fixtures().contains(Level.Invocation)
            ? 0
            : usage().loop().time() / plan.id().threads();
    double timed = Math.min(Math.max(timed(), (double) inLoop), (double) usage().time());
    return timed > (double) asked.toNanos() ? timed : (double) asked.toNanos();
  }

  /** Whether its bytes were counted, as they are in all but the first of a fork's single shots. */
  public boolean isCounted() {
    return !usage().loop().tasks().isEmpty();
  }

  /** What its timed operations allocated, on JMH's threads and on others. */
  public double bytes() {
    double timedShare = Math.min(1, (double) report.ops() / (double) Math.max(1, report.allOps()));
    return (double) usage().loop().bytes() + timedShare * (double) usage().helperBytes();
  }

  /** The share of its time for which JMH's threads waited for a core. */
  public double delayShare() {
    return (double) delay / (double) Math.max(1, usage().time());
  }

  /** The nanoseconds in the timed loop for which its threads neither ran, queued nor collected. */
  public double waited() {
    double excused = (double) plan.id().threads() * (double) (delay + usage().collectionTime());
    return Math.max(0, (double) (usage().loop().time() - usage().loop().processorTime()) - excused);
  }

  /** Whether the benchmark allocated into memory that was new, which is many times slower. */
  public boolean heapGrew() {
    double much = Tuning.GROWTH * (double) usage().time();
    return bytes() > much && (usage().heapGrowth() > 0 || (double) residentGrowth > much);
  }

  /** The time of an operation, were some iterations one. */
  public static double nanosPerOp(List<Iteration> some) {
    return sum(some, one -> one.nanosPerOp() * one.ops()) / sum(some, Iteration::ops);
  }

  /** The bytes of an operation; NaN if none were counted. */
  public static double bytesPerOp(List<Iteration> some) {
    List<Iteration> counted = some.stream().filter(Iteration::isCounted).toList();
    return sum(counted, Iteration::bytes) / sum(counted, Iteration::ops);
  }

  /** Whether most of some iterations allocate. One that compiles a method may, once. */
  public static boolean allocate(List<Iteration> some) {
    return 2 * some.stream().filter(one -> one.bytes() > 0).count() > some.size();
  }

  public static double sum(List<Iteration> some, ToDoubleFunction<Iteration> amount) {
    return some.stream().mapToDouble(amount).sum();
  }
}
