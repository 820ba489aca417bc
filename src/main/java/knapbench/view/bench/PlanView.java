package knapbench.view.bench;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.results.BenchmarkId;

/** What a run will measure, in words. */
public final class PlanView {
  private PlanView() {}

  /** What a plan would measure. */
  public static String of(BenchPlan plan) {
    Table table = new Table().left("benchmark").right("forks", "time");
    plan.cases().forEach(c -> table.row(c.id().label(), c.forks(), Numbers.duration(c.expected())));
    return table.text() + "\n" + size(plan) + "\n";
  }

  /** The size of a plan in a few words. */
  public static String size(BenchPlan plan) {
    return "%s, %s, about %s"
        .formatted(
            Numbers.count(plan.cases().size(), "benchmark"),
            Numbers.count(plan.forks(), "fork"),
            Numbers.duration(plan.expected()));
  }

  /** A case for a line of progress, with only the settings that vary in the plan. */
  public static String inWords(BenchPlan plan, BenchCase one) {
    BenchmarkId id = one.id();
    Map<String, String> params = new TreeMap<>(id.params());
    boolean ours = OwnBenchmarks.isOurs(id);
    String what =
        Objects.requireNonNullElse(
            ours ? params.remove(OwnBenchmarks.ALGORITHM) : null, id.shortName());
    String instance = ours ? params.remove(OwnBenchmarks.INSTANCE) : null;
    StringBuilder words = new StringBuilder(instance == null ? what : what + " on " + instance);
    params.forEach(
        (name, value) -> {
          if (plan.cases().stream()
              .anyMatch(c -> !c.id().params().getOrDefault(name, value).equals(value))) {
            words.append(", ").append(name).append(' ').append(value);
          }
        });
    return words + (id.threads() == 1 ? "" : ", " + id.threads() + " threads");
  }
}
