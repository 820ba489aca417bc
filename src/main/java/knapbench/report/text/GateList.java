package knapbench.report.text;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import knapbench.harness.gate.Gate;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.results.BenchmarkId;
import knapbench.report.Escape;
import knapbench.report.Numbers;

/**
 * What a gate would measure.
 *
 * @param leastSeconds for one pair of each, which settles those whose code is identical
 * @param leastSecondsIfChanged for as many pairs as any other verdict needs
 */
public record GateList(
    List<BenchmarkId> benchmarks, long leastSeconds, long leastSecondsIfChanged) {
  /** The list of a gate that has not started. */
  public static GateList of(Gate gate) {
    long seconds = gate.leastForFirstPairs().toSeconds();
    return new GateList(gate.benchmarks(), seconds, TimingRule.FEWEST_PAIRS * seconds);
  }

  /** A line for each, and then the times. */
  public String text() {
    return benchmarks.stream()
            .map(id -> Escape.terminal(id.label()) + " (" + id.mode() + ")\n")
            .collect(Collectors.joining())
        + "\n%s. At least %s if their code is identical, and %s if all of it has changed.\n"
            .formatted(
                Numbers.count(benchmarks.size(), "benchmark"),
                time(leastSeconds),
                time(leastSecondsIfChanged));
  }

  /** What to say of a budget that cannot give each one a pair. */
  public Optional<String> warning(Duration budget) {
    return Optional.of(
            "one pair of each benchmark takes at least %s, so a budget of %s will leave some unmeasured; choose fewer, or use --budget or --shard"
                .formatted(time(leastSeconds), Numbers.duration(budget)))
        .filter(warning -> benchmarks.size() > 1 && leastSeconds > budget.toSeconds());
  }

  private static String time(long seconds) {
    return Numbers.duration(Duration.ofSeconds(seconds));
  }
}
