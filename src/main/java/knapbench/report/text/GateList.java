package knapbench.report.text;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.harness.Tuning;
import knapbench.harness.gate.Gate;
import knapbench.harness.results.BenchmarkId;

/**
 * What a gate would measure.
 *
 * @param leastSeconds for one pair of each, which settles those whose code is identical
 * @param leastSecondsIfChanged for as many pairs as a pass needs
 * @param unaffordable those whose control alone is longer than the budget
 */
public record GateList(
    List<BenchmarkId> benchmarks,
    long leastSeconds,
    long leastSecondsIfChanged,
    List<BenchmarkId> unaffordable) {
  /** The list of a gate that has not started. */
  public static GateList of(Gate gate, Duration budget) {
    Map<BenchmarkId, Duration> controls = gate.controls();
    Duration later = sum(gate.laterPairs().values()).multipliedBy(Tuning.FEWEST_TO_PASS - 1);
    Duration first = gate.leastForFirstPairs();
    return new GateList(
        gate.benchmarks(),
        first.toSeconds(),
        Collections.max(List.of(first, sum(controls.values()))).plus(later).toSeconds(),
        controls.keySet().stream().filter(id -> budget.compareTo(controls.get(id)) < 0).toList());
  }

  /** A line for each, and then the times. */
  public String text() {
    return benchmarks.stream()
            .map(
                id ->
                    Escape.terminal(id.label())
                        + " ("
                        + id.mode()
                        + (unaffordable.contains(id)
                            ? "): the budget cannot pay for its control\n"
                            : ")\n"))
            .collect(Collectors.joining())
        + "\n%s. At least %s if their code is identical, and %s if all of it has changed.\n"
            .formatted(
                Numbers.count(benchmarks.size(), "benchmark"),
                time(leastSeconds),
                time(leastSecondsIfChanged));
  }

  /** What to say of a budget that cannot give each one a pair, or a control. */
  public List<String> warnings(Duration budget) {
    List<String> warnings = new ArrayList<>();
    if (benchmarks.size() > 1 && leastSeconds > budget.toSeconds()) {
      warnings.add(
          "one pair of each benchmark takes at least %s, so a budget of %s will leave some unmeasured; choose fewer, or use --budget or --shard"
              .formatted(time(leastSeconds), Numbers.duration(budget)));
    }
    if (!unaffordable.isEmpty()) {
      warnings.add(
          "a budget of %s cannot pay for the control of %s, such as %s. Unless the code is identical, that is inconclusive; use --budget or --warmup"
              .formatted(
                  Numbers.duration(budget),
                  Numbers.count(unaffordable.size(), "benchmark"),
                  unaffordable.get(0).label()));
    }
    return warnings;
  }

  private static Duration sum(Collection<Duration> times) {
    return times.stream().reduce(Duration.ZERO, Duration::plus);
  }

  private static String time(long seconds) {
    return Numbers.duration(Duration.ofSeconds(seconds));
  }
}
