package knapbench.harness.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Timing;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import knapbench.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** Plans a run of any project's JMH jar. */
public final class JarPlan {
  /** More forks than ours have, since code that allocates differs more from JVM to JVM. */
  private static final int FORKS = 5;

  private static final Timing USUAL = Timing.usual(Duration.ofSeconds(1), Duration.ofSeconds(2));

  private JarPlan() {}

  /**
   * The selected benchmarks, checked without running any of the jar's code.
   *
   * @param baseline as {@link Baselines#of} takes it
   */
  public static BenchPlan of(Side side, Selection selection, @Nullable String baseline) {
    String jar = side.name();
    JarBenchmarks listing = JarBenchmarks.of(side);
    Set<BenchmarkId> ids = listing.select(List.of(selection));
    if (ids.isEmpty()) {
      throw new BadInputException("no benchmark of " + jar + " matches " + selection.inWords());
    }
    if (ids.size() > BenchPlan.MOST_CASES) {
      throw new BadInputException(
          "more than 2,000 benchmarks of " + jar + " match; choose some with REGEX or --param");
    }
    selection.requireKnownParams(ids);
    if (baseline != null) {
      Baselines.requireUsed(baseline, ids);
    }
    List<BenchCase> cases = new ArrayList<>();
    try (ClassPath classes = new ClassPath(side.classPath())) {
      for (BenchmarkId id : ids) {
        BenchmarkListEntry entry = listing.entry(id);
        cases.add(
            new BenchCase(ForkPlan.of(id, entry, Fixtures.levels(classes, entry), USUAL), FORKS));
      }
    } catch (IOException e) {
      throw AtomicFiles.unreadable(jar, e);
    }
    return new BenchPlan(cases, Baselines.of(baseline));
  }
}
