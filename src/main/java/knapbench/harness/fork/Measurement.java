package knapbench.harness.fork;

import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleFunction;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.fork.agent.Messages.Hello;

/**
 * What one fork measured after its warm-up, as written or in turns.
 *
 * @param warmup none for a single shot, whose warm-up JMH runs unseen
 * @param all in order, with the turns that were left out
 * @param parts what stands for each of JMH's iterations: one of them, or some turns
 * @param weighed the iterations that give its bytes; those of another fork for a lone cold shot
 */
public record Measurement(
    ForkPlan plan,
    Hello jvm,
    List<Iteration> warmup,
    List<Iteration> all,
    List<List<Iteration>> parts,
    List<Iteration> weighed) {
  /** Copies the lists. */
  public Measurement {
    warmup = List.copyOf(warmup);
    all = List.copyOf(all);
    parts = parts.stream().<List<Iteration>>map(List::copyOf).toList();
    weighed = List.copyOf(weighed);
  }

  /** The fork's cost: the score that JMH gives to these iterations, as the time of an operation. */
  public double nanosPerOp() {
    return nanosPerOp(Iteration::nanosPerOp);
  }

  /**
   * The same from another time for each part, such as that of a group's member. JMH takes the mean
   * of the iterations in its mode's own unit, and in sample mode that of all samples.
   */
  public double nanosPerOp(ToDoubleFunction<List<Iteration>> time) {
    double weights = 0;
    double total = 0;
    for (List<Iteration> part : parts) {
      double nanos = time.applyAsDouble(part);
      double weight =
          switch (plan.id().mode()) {
            case AVGT, SS -> 1;
            case THRPT -> 1 / nanos;
            case SAMPLE -> Iteration.sum(part, Measurement::samples);
          };
      weights += weight;
      total += weight * nanos;
    }
    return total / weights;
  }

  /** NaN for a lone cold shot that has no other fork's. */
  public double bytesPerOp() {
    return Iteration.bytesPerOp(weighed);
  }

  /** The iterations that its time rests on, in order. */
  public List<Iteration> counted() {
    return parts.stream().flatMap(List::stream).toList();
  }

  /** When its first measured iteration started. */
  public Instant start() {
    return Instant.ofEpochMilli(all.get(0).usage().startMillis());
  }

  /** When its last ended. */
  public Instant end() {
    Messages.Usage last = all.get(all.size() - 1).usage();
    return Instant.ofEpochMilli(last.startMillis() + 1).plusNanos(last.time());
  }

  /** This with the bytes of another fork. */
  public Measurement weighedBy(Measurement other) {
    return new Measurement(plan, jvm, warmup, all, parts, other.weighed);
  }

  private static double samples(Iteration one) {
    return one.report().histogram().values().stream().mapToDouble(Long::doubleValue).sum();
  }
}
