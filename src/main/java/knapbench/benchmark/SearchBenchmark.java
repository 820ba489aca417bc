package knapbench.benchmark;

import static java.util.stream.Collectors.toMap;
import static knapbench.benchmark.VariantBenchmark.NONE;
import static knapbench.benchmark.VariantBenchmark.VARIANT;

import java.util.Map;
import java.util.stream.Stream;
import knapbench.Names;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Search;
import knapbench.algorithm.Settings;
import knapbench.algorithm.Variant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Whole seeded runs, from the reset to the last generation. */
@Operation("evaluation")
@Fork(jvmArgsAppend = AbstractBenchmark.SMALL_EDEN)
public class SearchBenchmark extends AbstractBenchmark {
  /** The defaults of plain JMH and of the gate. The suites take theirs from {@link Algorithm}. */
  @Param({"moeo-wcd", "mode", "mo-pso-mm", "mo-ring-pso-scd", "nsga2", "dn-nsga2", "random"})
  String algorithm;

  @Param({"Q1", "uncorrelated-100x5"})
  String instance;

  @Param("400")
  int population;

  @Param("10000")
  long evaluations;

  @Param("practical")
  String preset;

  @Param("vector")
  String path;

  /** The threads that share each run. */
  @Param("1")
  int split;

  private Search search;
  private long digest;

  /** For JMH. */
  public SearchBenchmark() {}

  /** The settings that parameters stand for. Those of a kernel benchmark are a part of them. */
  public static Settings settings(Map<String, String> params) {
    int population = Integer.parseInt(params.getOrDefault("population", "400"));
    return Settings.of(Algorithm.named(params.getOrDefault("algorithm", "random")))
        .withPopulation(population)
        .withEvaluations(Long.parseLong(params.getOrDefault("evaluations", "" + population)))
        .withPreset(Preset.named(params.getOrDefault("preset", "practical")))
        .withVariants(variants(params.getOrDefault(VARIANT, NONE)))
        .withPath(computePath(params.getOrDefault("path", "vector")))
        .withThreads(Integer.parseInt(params.getOrDefault("split", "1")));
  }

  /** The variants that a value of {@link VariantBenchmark#VARIANT} names. */
  public static Variant[] variants(String param) {
    return Stream.of(param.split("\\+", -1))
        .filter(name -> !name.equals(NONE))
        .map(name -> Names.parse(Variant.class, "variant", name))
        .toArray(Variant[]::new);
  }

  /** Builds the search, and takes the checksum and the real evaluation count from a first run. */
  @Setup
  public void setUp(BenchmarkParams params) {
    Map<String, String> values =
        params.getParamsKeys().stream().collect(toMap(name -> name, params::getParam));
    search = Search.of(InstanceParam.resolve(instance), settings(values));
    countOperations(params, runSeed(0));
    digest = search.checksum();
  }

  /** One run. */
  @Benchmark
  public long run(Checksum checksum) {
    checksum.report(digest);
    return runSeed(nextInput());
  }

  /** Stops the search's threads. */
  @TearDown
  public void tearDown() {
    search.close();
  }

  private long runSeed(int input) {
    search.reset(1L + input);
    while (search.step()) {}
    return search.evaluations();
  }
}
