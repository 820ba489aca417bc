package knapbench.benchmark;

import static java.util.stream.Collectors.toMap;
import static knapbench.benchmark.VariantBenchmark.NONE;
import static knapbench.benchmark.VariantBenchmark.VARIANT;

import java.util.Map;
import java.util.stream.Stream;
import knapbench.Names;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Runs;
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
@Fork(jvmArgsAppend = {AbstractBenchmark.SMALL_EDEN, AbstractBenchmark.COMPILERS})
public class SearchBenchmark extends AbstractBenchmark {
  /** Only plain JMH takes these values. The commands take theirs from {@link AnyAlgorithm#OURS}. */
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

  private Runs runs;
  private long digest;

  /** For JMH. */
  public SearchBenchmark() {}

  /** The algorithm that parameters name; the control if they name none. */
  public static AnyAlgorithm algorithm(Map<String, String> params) {
    return AnyAlgorithm.valueOf(params.getOrDefault("algorithm", "random"));
  }

  /** The settings that parameters stand for. Those of a kernel benchmark are a part of them. */
  public static Settings settings(Map<String, String> params) {
    int population = Integer.parseInt(params.getOrDefault("population", "400"));
    return algorithm(params)
        .settings()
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
    runs = algorithm(values).open(InstanceParam.resolve(instance), settings(values));
    long made = runSeed(0);
    digest = runs.checksum();
    // A user's optimiser may stop early, and at another count for each seed.
    int seeds = algorithm(values).isOurs() ? 1 : INPUTS;
    for (int input = 1; input < seeds; input++) {
      made += runSeed(input);
    }
    countOperations(params, Math.max(1, Math.round((double) made / seeds)));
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
    runs.close();
  }

  private long runSeed(int input) {
    runs.run(1L + input, () -> {});
    return runs.evaluations();
  }
}
