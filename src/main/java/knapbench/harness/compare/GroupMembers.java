package knapbench.harness.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;

/** Finds the members of a {@code @Group} among a result's metrics, since no file marks them. */
final class GroupMembers {
  /** How closely the members' throughputs must add up to the group's, as a share of it. */
  private static final double TOLERANCE = 0.01;

  private static final int MOST_CANDIDATES = 12;

  private GroupMembers() {}

  /** The names of the members; none if it is no group. */
  static List<String> of(JmhResult result) {
    // A table does not name the threads.
    boolean mayBeGroup = result.id().threads() > 1 || result.primary().forks().isEmpty();
    Map<String, Metric> candidates = new TreeMap<>(result.secondary());
    candidates
        .keySet()
        .removeIf(name -> !name.matches("[\\p{javaJavaIdentifierPart}&&[^\\u00B7]]+"));
    candidates
        .values()
        .removeIf(m -> !m.unit().equals(result.primary().unit()) || !(m.score() > 0));
    if (!mayBeGroup || candidates.size() < 2 || candidates.size() > MOST_CANDIDATES) {
      return List.of();
    }
    List<String> names = List.copyOf(candidates.keySet());
    double whole = result.primary().score();
    double[] scores = candidates.values().stream().mapToDouble(Metric::score).toArray();
    if (result.id().mode() == JmhMode.THRPT) {
      return addingUpTo(whole, names, scores);
    }
    // A group's time is a mean of its members' times. A counter's is longer than the group's.
    return Arrays.stream(scores).min().orElseThrow() <= (1 + TOLERANCE) * whole ? names : List.of();
  }

  /** A member as a result of its own, named as JMH names it. */
  static JmhResult result(JmhResult group, String member) {
    BenchmarkId id = group.id();
    return group
        .with(Objects.requireNonNull(group.secondary().get(member)), group.ofTheMachine())
        .as(id.ofMember(member), 0);
  }

  /** Counters of operations have the members' unit too, but only members add up exactly. */
  private static List<String> addingUpTo(double whole, List<String> names, double[] scores) {
    // Bit i of a subset says whether it holds candidate i.
    IntFunction<IntStream> indexes =
        subset -> IntStream.range(0, scores.length).filter(i -> (subset >> i & 1) == 1);
    ToDoubleFunction<Integer> miss =
        subset -> Math.abs(indexes.apply(subset).mapToDouble(i -> scores[i]).sum() - whole);
    return IntStream.range(0, 1 << scores.length)
        .filter(subset -> Integer.bitCount(subset) > 1)
        .boxed()
        .min(Comparator.comparingDouble(miss))
        .filter(subset -> miss.applyAsDouble(subset) <= TOLERANCE * whole)
        .map(subset -> indexes.apply(subset).mapToObj(names::get).toList())
        .orElse(List.of());
  }
}
