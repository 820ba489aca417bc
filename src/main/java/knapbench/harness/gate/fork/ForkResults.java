package knapbench.harness.gate.fork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.agent.Messages.Score;
import knapbench.harness.gate.verdict.Allocation;
import knapbench.harness.gate.verdict.ForkResult;
import org.jspecify.annotations.Nullable;

/** Makes of a fork's turns the few figures that a gate stores and judges. */
final class ForkResults {
  /** Few, because a pair's error comes from between forks. */
  private static final int ITERATIONS = 4;

  private ForkResults() {}

  static ForkResult of(Measurement measured) {
    boolean shots = measured.plan().isSingleShot();
    List<Iteration> all = measured.counted();
    List<List<Iteration>> parts = Measurement.folded(all, shots ? all.size() : ITERATIONS);
    double time = Math.max(1, Iteration.sum(all, one -> (double) one.usage().time()));
    return new ForkResult(
        parts.stream().map(Iteration::nanosPerOp).toList(),
        parts.stream().map(ForkResults::processorNanosPerOp).toList(),
        Allocation.leanest(
            Measurement.folded(measured.all(), ITERATIONS).stream()
                .map(measured::bytes)
                .map(net -> new Allocation(net.bytes(), net.ops()))
                .toList()),
        Iteration.helperShare(all),
        checksum(all),
        members(parts),
        Iteration.sum(all, one -> (double) one.usage().workerTime()) / time,
        shots ? 1 : Iteration.sum(all, Iteration::timed) / time,
        measured.jvm().vmName() + " " + measured.jvm().jdkVersion());
  }

  private static double processorNanosPerOp(List<Iteration> part) {
    return Iteration.sum(
            part, one -> 1.0 + (double) (one.usage().workerTime() + one.usage().helperTime()))
        / Iteration.sum(part, Iteration::ops);
  }

  /** The checksum, if the benchmark reports one and it never changes. */
  private static @Nullable Long checksum(List<Iteration> all) {
    List<Optional<Score>> seen =
        all.stream()
            .map(one -> Optional.ofNullable(one.report().secondary().get("checksum")))
            .distinct()
            .toList();
    return seen.size() == 1 ? seen.get(0).map(score -> (long) score.value()).orElse(null) : null;
  }

  /** JMH gives no score of its own to the only member of a group. */
  private static Map<String, List<Double>> members(List<List<Iteration>> parts) {
    Map<String, List<Double>> members = new TreeMap<>();
    parts
        .get(0)
        .get(0)
        .report()
        .secondary()
        .forEach(
            (name, first) -> {
              if (first.ofMember()) {
                members.put(name, parts.stream().map(part -> nanosPerOp(name, part)).toList());
              }
            });
    // A member that made no operation in some part cannot be judged.
    members.values().removeIf(own -> !ForkResult.arePositive(own));
    return members;
  }

  private static double nanosPerOp(String member, List<Iteration> part) {
    ToDoubleFunction<Iteration> ops =
        one -> {
          Score score = one.report().secondary().get(member);
          double nanos = score == null ? Double.NaN : one.nanosPerOp(score.value());
          return nanos > 0 ? one.timed() / nanos : 0;
        };
    return Iteration.sum(part, Iteration::timed) / Iteration.sum(part, ops);
  }
}
