package knapbench.cli.option;

import static knapbench.benchmark.VariantBenchmark.NONE;
import static knapbench.benchmark.VariantBenchmark.VARIANT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Variant;
import knapbench.benchmark.InstanceParam;
import knapbench.benchmark.SearchBenchmark;
import knapbench.benchmark.suite.ParameterGrid;
import knapbench.benchmark.suite.TrialRuns;
import knapbench.compute.ComputePath;
import knapbench.harness.results.BenchmarkId;
import knapbench.io.Instances;
import knapbench.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code bench} and {@code profile} that become parameters of benchmarks. */
public final class RunOptions {
  @Option(
      names = "--algorithm",
      split = ",",
      paramLabel = "A",
      completionCandidates = AlgorithmNames.class,
      description = "${COMPLETION-CANDIDATES}, or a class on --classpath.")
  private List<AnyAlgorithm> algorithms = List.of();

  @Option(
      names = "--instance",
      split = ",",
      paramLabel = "I",
      description = "Q1 to Q9, a generated one such as weak-1000x5, a file, or file#name.")
  private List<String> instances = List.of();

  @Mixin private InstanceOptions reading = new InstanceOptions();

  @Option(names = "--population", split = ",", paramLabel = "N", description = "Usually 400.")
  private List<Integer> populations = List.of();

  @Option(
      names = "--evaluations",
      split = ",",
      paramLabel = "E",
      description = "Budget of a run; usually 10000.")
  private List<Long> evaluations = List.of();

  @Option(
      names = "--preset",
      split = ",",
      paramLabel = "P",
      description = "practical (usual) or paper.")
  private List<Preset> presets = List.of();

  @Option(
      names = "--variant",
      split = ",",
      paramLabel = "V",
      description = "none (usual), a variant such as knapsack-labels, or several joined by +.")
  private List<String> variants = List.of();

  @Option(
      names = "--path",
      split = ",",
      paramLabel = "P",
      description = "vector (usual, where this JVM compiles it well) or scalar.")
  private List<ComputePath> paths = List.of();

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "T",
      description = "Independent runs side by side, one a thread.")
  private List<Integer> threads = List.of();

  @Option(
      names = "--split",
      split = ",",
      paramLabel = "T",
      description = "Threads that share each run.")
  private List<Integer> splits = List.of();

  List<AnyAlgorithm> algorithms() {
    return algorithms;
  }

  /** The values given, by parameter. */
  public Map<String, List<String>> chosen() {
    if (instances.isEmpty() && !reading.read().equals(ReadOptions.DEFAULT)) {
      throw new BadInputException(
          "--capacities, --input-format, --columns and --decimals need --instance");
    }
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    chosen.put("algorithm", words(algorithms));
    chosen.put(
        "instance",
        instances.stream().map(spec -> InstanceParam.of(spec, reading.read())).toList());
    chosen.put("population", words(populations));
    chosen.put("evaluations", words(evaluations));
    chosen.put("preset", words(presets));
    chosen.put(VARIANT, variants.stream().map(RunOptions::usualSpelling).toList());
    chosen.put("path", words(paths));
    chosen.put(ParameterGrid.THREADS, words(threads));
    chosen.put("split", words(splits));
    chosen.values().removeIf(List::isEmpty);
    return chosen;
  }

  /** Refuses these options where another project's benchmarks are run. */
  public void refuseBesideJar() {
    chosen().keySet().stream()
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(
                  "--"
                      + name
                      + " is for our own benchmarks; for others, use --param"
                      + (name.equals("algorithm")
                          ? ". An optimiser's class goes with --classpath"
                          : ""));
            });
  }

  /**
   * How the files were read, whether the usual path is not taken, and how users' optimisers behave
   * in some checked benchmarks.
   */
  public List<String> notes(List<BenchmarkId> benchmarks) {
    Stream<String> files =
        instances.stream()
            .flatMap(
                spec ->
                    Instances.load(spec, reading.read()).notes().stream()
                        .map(note -> spec + ": " + note));
    Stream<String> path =
        PathNote.ofForks().filter(note -> paths.isEmpty()).map(note -> note + ".").stream();
    return Stream.of(files, path, TrialRuns.notes(benchmarks).stream())
        .flatMap(notes -> notes)
        .map(note -> "Note: " + note)
        .toList();
  }

  /** So that equal work has one identity in the results. */
  private static String usualSpelling(String joined) {
    List<Variant> named = Stream.of(SearchBenchmark.variants(joined)).distinct().sorted().toList();
    return named.isEmpty() ? NONE : String.join("+", words(named));
  }

  private static List<String> words(List<?> values) {
    return values.stream().map(String::valueOf).toList();
  }
}
