package knapbench.cli.option;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import knapbench.benchmark.suite.Suite;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import org.jspecify.annotations.Nullable;

/** What {@code bench} or {@code profile} runs: our own benchmarks, or another project's. */
public sealed interface Target permits OwnTarget, ProjectTarget {
  /** Its benchmarks, built. */
  Side side();

  /** What its results are named after. */
  String name(Suite suite);

  /** What {@code bench} is to measure. */
  BenchPlan plan(Suite suite, Selection selection, @Nullable String baseline);

  /** The one benchmark that {@code profile} is to run. */
  BenchmarkId benchmark(JarOptions choice, Consumer<String> notes);

  /** What a profile of it is named after. */
  String name(BenchmarkId id);

  /** What the user must know before these benchmarks run. */
  List<String> notes(List<BenchmarkId> ids);

  /**
   * The record of a run.
   *
   * @param forks the side with the flags that its forks get
   */
  Environment record(Suite suite, BenchPlan plan, Side forks, Map<String, String> workload);
}
