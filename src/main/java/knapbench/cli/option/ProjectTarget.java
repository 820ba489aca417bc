package knapbench.cli.option;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import knapbench.benchmark.suite.Suite;
import knapbench.harness.bench.Baselines;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.JarPlan;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import org.jspecify.annotations.Nullable;

/** Another project's benchmarks. */
record ProjectTarget(Side side) implements Target {
  @Override
  public String name(Suite suite) {
    return fileName().replaceFirst("\\.jar$", "");
  }

  @Override
  public BenchPlan plan(Suite suite, Selection selection, @Nullable String baseline) {
    return JarPlan.of(side, selection, baseline);
  }

  @Override
  public BenchmarkId benchmark(JarOptions choice, Consumer<String> notes) {
    return choice.benchmark(side, notes);
  }

  @Override
  public String name(BenchmarkId id) {
    return id.shortName();
  }

  @Override
  public List<String> notes(List<BenchmarkId> ids) {
    return List.of();
  }

  /** The commit is that of the repository in which the forks run. */
  @Override
  public Environment record(Suite suite, BenchPlan plan, Side forks, Map<String, String> workload) {
    Map<String, String> all = new HashMap<>(workload);
    all.put(Baselines.JAR, fileName());
    return Environment.capture(forks.folder(), forks.allJvmFlags(), null, all).on(forks.java());
  }

  /** The project's name, or that of the first jar or folder. */
  private String fileName() {
    boolean isProject = !side.folder().equals(Path.of("."));
    return String.valueOf((isProject ? side.folder() : side.classPath().get(0)).getFileName());
  }
}
