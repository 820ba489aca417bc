package knapbench.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.benchmark.suite.Suite;
import knapbench.benchmark.suite.SuitePlan;
import knapbench.compute.VectorSupport;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import org.jspecify.annotations.Nullable;

/**
 * Our own benchmarks.
 *
 * @param side our jar, followed by the user's optimisers if there are any
 */
record OwnTarget(Side side, RunOptions run) implements Target {
  @Override
  public String name(Suite suite) {
    return suite.toString();
  }

  @Override
  public BenchPlan plan(Suite suite, Selection selection, @Nullable String baseline) {
    if (baseline != null || !selection.params().isEmpty()) {
      throw new BadInputException("--param and --baseline need --jar, --classpath or --project");
    }
    return SuitePlan.of(suite, run.chosen()).matching(selection);
  }

  @Override
  public BenchmarkId benchmark(JarOptions choice, Consumer<String> notes) {
    choice.requireNone();
    Map<String, List<String>> chosen = new HashMap<>(run.chosen());
    chosen.putIfAbsent("algorithm", List.of("moeo-wcd"));
    chosen.putIfAbsent("instance", List.of("uncorrelated-100x5"));
    chosen.forEach(
        (name, values) -> {
          if (values.size() > 1) {
            throw new BadInputException("a profile takes one value for --" + name);
          }
        });
    return SuitePlan.of(Suite.QUICK, chosen).cases().get(0).id();
  }

  @Override
  public String name(BenchmarkId id) {
    return OwnBenchmarks.algorithm(id)
        + "-"
        + OwnBenchmarks.instance(id).replaceAll(".*/|\\?.*", "");
  }

  @Override
  public List<String> notes(List<BenchmarkId> ids) {
    return run.notes(ids);
  }

  /** The commit is that of the user's optimisers, or else of the checkout that holds our jar. */
  @Override
  public Environment record(Suite suite, BenchPlan plan, Side forks, Map<String, String> workload) {
    Map<String, String> all = new HashMap<>(workload);
    all.put("suite", suite.toString());
    run.chosen().forEach((name, values) -> all.put(name, String.join(",", values)));
    boolean scalar =
        all.getOrDefault("path", VectorSupport.pathInForks().toString()).equals("scalar");
    Path code = side.classPath().get(Math.min(1, side.classPath().size() - 1)).toAbsolutePath();
    Stream<String> annotated =
        plan.cases().stream()
            .flatMap(one -> one.fork().entry().getJvmArgsAppend().orElse(List.of()).stream())
            .distinct();
    return Environment.capture(
        Files.isDirectory(code) ? code : code.resolveSibling(""),
        Stream.of(AbstractBenchmark.JVM_FLAGS.stream(), annotated, forks.jvmArgs().stream())
            .flatMap(flags -> flags)
            .toList(),
        scalar ? "scalar" : "vector",
        all);
  }
}
