package knapbench.benchmark.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Runs;
import knapbench.algorithm.Settings;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.benchmark.InstanceParam;
import knapbench.benchmark.SearchBenchmark;
import knapbench.compute.ComputePath;
import knapbench.harness.results.BenchmarkId;
import knapbench.problem.Instance;

/**
 * Tries users' optimisers on the benchmarks' seeds before any fork starts. A fault is thus a plain
 * error, and what would mislead in the figures is said.
 */
public final class TrialRuns {
  /** A slow optimiser is not tried on further seeds after this time. */
  private static final long MOST_NANOS = 2_000_000_000L;

  private TrialRuns() {}

  /**
   * What the reader of these benchmarks' results must know, in sentences.
   *
   * @throws BadInputException if an optimiser fails, or evaluates nothing
   */
  public static List<String> notes(List<BenchmarkId> ids) {
    return ids.stream()
        .filter(OwnBenchmarks::runsBlackBox)
        .map(BenchmarkId::params)
        .distinct()
        .flatMap(params -> notes(params).stream())
        .distinct()
        .toList();
  }

  private static List<String> notes(Map<String, String> params) {
    AnyAlgorithm algorithm = SearchBenchmark.algorithm(params);
    Settings settings = SearchBenchmark.settings(params).withPath(ComputePath.SCALAR);
    Instance instance = InstanceParam.resolve(params.getOrDefault(OwnBenchmarks.INSTANCE, ""));
    List<String> notes = new ArrayList<>(algorithm.ignored(settings).stream().toList());
    try (Runs runs = algorithm.open(instance, settings)) {
      long started = System.nanoTime();
      LongSummaryStatistics made = new LongSummaryStatistics();
      long first = 0;
      for (int seed = 1;
          seed <= AbstractBenchmark.INPUTS
              && (seed == 1 || System.nanoTime() - started < MOST_NANOS);
          seed++) {
        runs.run(seed, () -> {});
        made.accept(runs.evaluations());
        first = seed == 1 ? runs.checksum() : first;
        if (runs.evaluations() == 0) {
          throw new BadInputException(
              "%s evaluated nothing on %s with seed %s, so it has no time an evaluation"
                  .formatted(algorithm, instance.name(), seed));
        }
      }
      if (made.getMin() < settings.plannedEvaluations()) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s stops early on %s, after a mean of %,.0f of %,d evaluations. Its figures are for those that it makes.",
                algorithm,
                instance.name(),
                made.getAverage(),
                settings.plannedEvaluations()));
      }
      runs.run(1, () -> {});
      if (runs.checksum() != first) {
        notes.add(
            algorithm
                + " gives two results for seed 1: it keeps something from run to run, or does not draw from random().");
      }
    }
    return notes;
  }
}
