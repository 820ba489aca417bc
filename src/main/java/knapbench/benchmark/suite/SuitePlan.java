package knapbench.benchmark.suite;

import static knapbench.benchmark.VariantBenchmark.NONE;
import static knapbench.benchmark.VariantBenchmark.VARIANT;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.benchmark.InstanceParam;
import knapbench.benchmark.SearchBenchmark;
import knapbench.benchmark.VariantBenchmark;
import knapbench.compute.VectorSupport;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.Parameters;
import knapbench.problem.Instance;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** Turns a suite and the user's choices into the cases that the harness measures. */
public final class SuitePlan {
  private static final int MAX_THREADS = 256;

  private SuitePlan() {}

  /**
   * A suite with the user's choices, checked without starting a fork.
   *
   * @param chosen values that replace the suite's, by parameter. Entries that have none of these
   *     parameters are left out, and a baseline keeps its algorithm.
   * @throws BadInputException if a case could not run
   */
  public static BenchPlan of(Suite suite, Map<String, List<String>> chosen) {
    JarBenchmarks listing = JarBenchmarks.ofThisJvm();
    Map<BenchmarkId, BenchCase> cases = new LinkedHashMap<>();
    for (ParameterGrid entry : chosen.isEmpty() ? suite.entries() : suite.entriesToChooseFrom()) {
      BenchmarkListEntry benchmark = find(listing, suite, entry.benchmark());
      Map<String, List<String>> params = params(entry, benchmark);
      if (!concerns(chosen.keySet(), entry, params.keySet())) {
        continue;
      }
      boolean isBaseline = params.containsKey(OwnBenchmarks.BASELINE);
      params.replaceAll(
          (name, own) ->
              isBaseline && name.equals("algorithm") ? own : chosen.getOrDefault(name, own));
      for (Map<String, String> combination : combinations(params)) {
        BenchmarkId id = id(benchmark, combination);
        ForkPlan fork =
            ForkPlan.of(id, listing.entry(id), Set.of(), entry.repetition().timing())
                .with(OwnRules.INSTANCE.conduct(id));
        cases.putIfAbsent(id, new BenchCase(fork, entry.repetition().forks()));
      }
    }
    if (cases.isEmpty()) {
      throw new BadInputException(
          "no benchmark of the "
              + suite
              + " suite takes --"
              + String.join(" or --", chosen.keySet()));
    }
    check(List.copyOf(cases.keySet()));
    return new BenchPlan(List.copyOf(cases.values()), OwnRules.INSTANCE);
  }

  /** Every benchmark takes a thread count, so that alone keeps only an entry about threads. */
  private static boolean concerns(Set<String> chosen, ParameterGrid entry, Set<String> params) {
    List<String> telling =
        chosen.stream().filter(name -> !name.equals(ParameterGrid.THREADS)).toList();
    return telling.isEmpty()
        || !Collections.disjoint(telling, params)
        || entry.params().containsKey(ParameterGrid.THREADS);
  }

  private static BenchmarkListEntry find(JarBenchmarks listing, Suite suite, String name) {
    return listing.names().stream()
        .filter(full -> full.endsWith("." + name))
        .map(full -> listing.entry(new BenchmarkId(full, JmhMode.AVGT, 1, Map.of())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    ("this jar lacks %s. In a checkout, scripts/knapbench bench --suite %s builds"
                            + " one that has it")
                        .formatted(name, suite)));
  }

  /** The entry's own parameters come last, so that the cases it compares run next to each other. */
  private static Map<String, List<String>> params(
      ParameterGrid entry, BenchmarkListEntry benchmark) {
    Map<String, List<String>> params = new LinkedHashMap<>();
    benchmark
        .getParams()
        .orElse(Map.of())
        .forEach((name, values) -> params.put(name, List.of(values)));
    params.replace("path", List.of(VectorSupport.pathInForks().toString()));
    params.put(ParameterGrid.THREADS, List.of("1"));
    if (benchmark.getUserClassQName().equals(SearchBenchmark.class.getName())) {
      params.put("algorithm", AnyAlgorithm.OURS.stream().map(String::valueOf).toList());
      params.put(VARIANT, List.of(NONE));
    }
    entry
        .params()
        .forEach(
            (name, values) -> {
              if (params.remove(name) == null) {
                throw new IllegalStateException(entry.benchmark() + " has no parameter " + name);
              }
              params.put(name, values);
            });
    return params;
  }

  private static List<Map<String, String>> combinations(Map<String, List<String>> params) {
    return Parameters.combinations(
        params,
        BenchPlan.MOST_CASES,
        name -> "the lists give more than 2,000 combinations; shorten them");
  }

  private static BenchmarkId id(BenchmarkListEntry benchmark, Map<String, String> combination) {
    Map<String, String> params = new HashMap<>(combination);
    int threads = Integer.parseInt(params.remove(ParameterGrid.THREADS));
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    params.remove(VARIANT, NONE);
    String name =
        params.containsKey(VARIANT)
            ? VariantBenchmark.class.getName() + ".run"
            : benchmark.getUsername();
    return new BenchmarkId(name, JmhMode.AVGT, threads, params);
  }

  private static void check(List<BenchmarkId> ids) {
    Map<String, Instance> instances = new HashMap<>();
    for (BenchmarkId id : ids) {
      String name = id.params().getOrDefault("instance", "Q1");
      AnyAlgorithm algorithm = SearchBenchmark.algorithm(id.params());
      if (!algorithm.isOurs() && id.className().endsWith(".OwnSearchBenchmark")) {
        throw new BadInputException("the peers suite runs only our algorithms, not " + algorithm);
      }
      algorithm.check(
          instances.computeIfAbsent(name, InstanceParam::resolve),
          SearchBenchmark.settings(id.params()));
    }
  }
}
