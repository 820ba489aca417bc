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

/** Makes of a fork's iterations the few figures that a gate stores and judges. */
final class ForkResults {
  private ForkResults() {}

  static ForkResult of(Measurement measured) {
    List<Iteration> weighed = measured.weighed().stream().filter(Iteration::isCounted).toList();
    return new ForkResult(
        measured.parts().stream().map(Iteration::nanosPerOp).toList(),
        measured.nanosPerOp(),
        new Allocation(
            Iteration.sum(weighed, Iteration::bytes),
            Math.max(1, Iteration.sum(weighed, Iteration::ops))),
        checksum(measured.all()),
        members(measured),
        0,
        measured.jvm().vmName() + " " + measured.jvm().jdkVersion());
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
  private static Map<String, List<Double>> members(Measurement measured) {
    Map<String, List<Double>> members = new TreeMap<>();
    measured
        .all()
        .get(0)
        .report()
        .secondary()
        .forEach(
            (name, first) -> {
              if (first.ofMember()) {
                members.put(name, List.of(measured.nanosPerOp(part -> nanosPerOp(name, part))));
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
