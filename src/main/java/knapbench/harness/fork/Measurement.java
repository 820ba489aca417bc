package knapbench.harness.fork;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.fork.agent.Messages.Hello;
import org.jspecify.annotations.Nullable;

/**
 * What one fork measured after its warm-up.
 *
 * @param warmupIterations none for a single shot, whose warm-up JMH runs
 * @param counted the iterations that its time rests on, in order, and perhaps scaled
 * @param shortest an iteration of a millisecond; a single shot has none
 */
public record Measurement(
    ForkPlan plan,
    Hello jvm,
    int warmupIterations,
    List<Iteration> all,
    List<Iteration> counted,
    @Nullable Iteration shortest) {
  /** Copies the lists. */
  public Measurement {
    all = List.copyOf(all);
    counted = List.copyOf(counted);
  }

  /**
   * Bytes, with the operations that allocated them.
   *
   * @param ops in a mean iteration; so are the {@code bytes}
   * @param withinHarness whether JMH itself could have allocated them
   */
  public record Bytes(double bytes, double ops, boolean withinHarness) {
    /** Zero for what JMH itself could have allocated. */
    public double perOp() {
      return withinHarness ? 0 : bytes / ops;
    }
  }

  public double nanosPerOp() {
    return Iteration.nanosPerOp(counted);
  }

  /** This with the times of its counted iterations multiplied. */
  public Measurement scaled(double factor) {
    List<Iteration> scaled = counted.stream().map(one -> one.scaled(factor)).toList();
    return new Measurement(plan, jvm, warmupIterations, all, scaled, shortest);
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

  /** Whether its heap grew in so many iterations that they had to be counted. */
  public boolean heapKeptGrowing() {
    return counted.stream().anyMatch(Iteration::heapGrew);
  }

  /**
   * What some iterations allocated. The share of JMH and of the fixtures is what the shortest
   * iteration allocated, and is taken off if that one had at most half the operations.
   */
  public Bytes bytes(List<Iteration> some) {
    double bytes = Iteration.sum(some, one -> (double) one.usage().bytes()) / some.size();
    double ops = Iteration.sum(some, Iteration::ops) / some.size();
    if (shortest != null && 2 * shortest.ops() <= ops) {
      bytes = Math.max(0, bytes - (double) shortest.usage().bytes());
      ops -= shortest.ops();
    }
    return new Bytes(
        bytes, ops, bytes * some.size() <= Iteration.sum(some, Iteration::harnessBytes));
  }

  /** Some iterations in at most so many parts of about equal size, in order. */
  public static List<List<Iteration>> folded(List<Iteration> some, int most) {
    int parts = Math.min(most, some.size());
    return IntStream.range(0, parts)
        .mapToObj(i -> some.subList(i * some.size() / parts, (i + 1) * some.size() / parts))
        .toList();
  }
}
