package knapbench.harness.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;

/**
 * The usual rules for any project: each result against the fastest of its alternatives. Those are
 * the methods of its class, and the values of each parameter that is no number, with all else
 * equal.
 */
final class Alternatives implements SuiteRules {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\.?\\d[\\d_.]*([eE][-+]?\\d+)?");

  /** A control has such a name, and takes about as long as JMH's own loop. */
  private static final Pattern CONTROL =
      Pattern.compile("(?i).*(baseline|control|empty|no_?op|nothing|overhead).*");

  private static final double MOST_CONTROL_NANOS = 5;

  @Override
  public Optional<String> against(BenchmarkId subject, BenchmarkId reference) {
    if (subject.equals(reference) || !subject.className().equals(reference.className())) {
      return Optional.empty();
    }
    Map<List<?>, String> own = groups(subject);
    return groups(reference).entrySet().stream()
        .filter(group -> own.containsKey(group.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  @Override
  public List<Speedup> speedups(List<JmhResult> results) {
    record Member(JmhResult result, String name, double cost) {}
    Map<List<?>, List<Member>> groups = new LinkedHashMap<>();
    for (JmhResult result : results) {
      double cost = result.cost().mean();
      if (cost > 0 && !isControl(result)) {
        groups(result.id())
            .forEach(
                (key, name) ->
                    groups
                        .computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(new Member(result, name, cost)));
      }
    }
    List<Speedup> speedups = new ArrayList<>();
    for (List<Member> members : groups.values()) {
      members.sort(Comparator.comparingDouble(Member::cost));
      Member fastest = members.get(0);
      members.stream()
          .skip(1)
          .forEach(
              other -> speedups.add(Speedup.of(other.result(), fastest.result(), fastest.name())));
    }
    return speedups;
  }

  @Override
  public boolean isControl(JmhResult result) {
    return CONTROL.matcher(result.id().method()).matches()
        && result.cost().mean() * result.id().threadsPerOp() < MOST_CONTROL_NANOS;
  }

  /** The sets of alternatives that a benchmark is in, each with its name there. */
  private static Map<List<?>, String> groups(BenchmarkId id) {
    Map<List<?>, String> groups = new LinkedHashMap<>();
    groups.put(List.of(id.className(), id.mode(), id.threads(), id.params()), id.method());
    id.params()
        .forEach(
            (name, value) -> {
              if (!NUMBER.matcher(value).matches()) {
                Map<String, String> others = new HashMap<>(id.params());
                others.remove(name);
                groups.put(
                    List.of(id.benchmark(), id.mode(), id.threads(), others, name),
                    name + "=" + value);
              }
            });
    return groups;
  }
}
