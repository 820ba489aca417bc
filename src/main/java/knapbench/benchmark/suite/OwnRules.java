package knapbench.benchmark.suite;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import knapbench.benchmark.Operation;
import knapbench.harness.bench.Baselines;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.SuiteRules;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import org.jspecify.annotations.Nullable;

/** The references of our benchmarks, and the rule that our kernels must not allocate. */
public final class OwnRules implements SuiteRules {
  /** They have no state. */
  public static final SuiteRules INSTANCE = new OwnRules();

  /** The values of parameters that make a result the reference for its siblings. */
  private static final Map<String, String> REFERENCES =
      Map.of(
          "path",
          "scalar",
          OwnBenchmarks.SPLIT,
          "1",
          ParameterGrid.THREADS,
          "1",
          OwnBenchmarks.ALGORITHM,
          "nsga2");

  private OwnRules() {}

  /** Summarises any file of results: by these rules if they are of our suites, else as a jar's. */
  public static BenchSummary summary(Path file, List<JmhResult> results) {
    return summary(file, results, null);
  }

  /** The same with a baseline of the user's choice, as {@link Baselines#of} takes it. */
  public static BenchSummary summary(
      Path file, List<JmhResult> results, @Nullable String baseline) {
    Optional<Environment> record = Environment.readBeside(file);
    Map<String, String> workload = record.map(Environment::workload).orElse(Map.of());
    boolean ours =
        baseline == null
            && !workload.containsKey(Baselines.JAR)
            && results.stream().allMatch(result -> OwnBenchmarks.isOurs(result.id()));
    return BenchSummary.of(
        file,
        record.orElse(null),
        results,
        ours
            ? INSTANCE
            : Baselines.of(baseline == null ? workload.get(Baselines.BASELINE) : baseline));
  }

  @Override
  public Optional<String> against(BenchmarkId subject, BenchmarkId reference) {
    Map<String, String> own = coordinates(subject);
    Map<String, String> differences = coordinates(reference);
    String baseline = differences.get(OwnBenchmarks.BASELINE);
    differences
        .entrySet()
        .removeIf(d -> d.getValue().equals(own.getOrDefault(d.getKey(), d.getValue())));
    if (baseline != null && !own.containsKey(OwnBenchmarks.BASELINE)) {
      return differences.isEmpty() && subject.method().equals(reference.method())
          ? Optional.of(baseline)
          : Optional.empty();
    }
    return differences.size() == 1 && subject.benchmark().equals(reference.benchmark())
        ? differences.entrySet().stream()
            .filter(d -> d.getValue().equals(REFERENCES.get(d.getKey())))
            .map(d -> d.getKey() + "=" + d.getValue())
            .findFirst()
        : Optional.empty();
  }

  @Override
  public ForkPlan.Conduct conduct(BenchmarkId id) {
    if (!OwnBenchmarks.isOurs(id) || OwnBenchmarks.runsBlackBox(id)) {
      return ForkPlan.Conduct.UNKNOWN;
    }
    return OwnBenchmarks.isBaseline(id)
        ? ForkPlan.Conduct.SELF_CONTAINED
        : ForkPlan.Conduct.ALLOCATION_FREE;
  }

  /** What a benchmark's {@link Operation} says, if this jar has its class. */
  @Override
  public String operation(BenchmarkId id) {
    try {
      Operation operation =
          Class.forName(id.className(), false, OwnRules.class.getClassLoader())
              .getAnnotation(Operation.class);
      return operation == null ? "op" : operation.value();
    } catch (ClassNotFoundException e) {
      return "op";
    }
  }

  private static Map<String, String> coordinates(BenchmarkId id) {
    Map<String, String> all = new HashMap<>(id.params());
    all.put(ParameterGrid.THREADS, "" + id.threads());
    return all;
  }
}
