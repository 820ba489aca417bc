package knapbench.harness.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import knapbench.BadInputException;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import knapbench.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.options.TimeValue;

/** Plans a run of any project's JMH jar. */
public final class JarPlan {
  /** More forks than ours have, since code that allocates differs more from JVM to JVM. */
  public static final Timing USUAL = Timing.of(5, 1, 2);

  private JarPlan() {}

  /**
   * The selected benchmarks, checked without running any of the jar's code.
   *
   * @param baseline as {@link Baselines#of} takes it
   * @param longestTurn for a benchmark with an iteration fixture, if its own length is too long
   */
  public static BenchPlan of(
      Side side, Selection selection, @Nullable String baseline, Optional<Duration> longestTurn) {
    String jar = side.name();
    JarBenchmarks listing = JarBenchmarks.of(side.classPath());
    Set<BenchmarkId> ids = listing.select(List.of(selection));
    if (ids.isEmpty()) {
      throw new BadInputException(
          "no benchmark of " + jar + " matches '" + selection.pattern() + "'");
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
        Duration turn =
            Fixtures.levels(classes, entry).contains(Level.Iteration)
                ? authorsIteration(entry, longestTurn)
                : ForkPlan.TURN;
        cases.add(new BenchCase(ForkPlan.of(id, entry, turn), USUAL));
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + jar + ": " + AtomicFiles.cause(e), e);
    }
    return new BenchPlan(cases, Baselines.of(baseline));
  }

  /** A fixture that resets the state makes the length of an iteration a part of the work. */
  private static Duration authorsIteration(BenchmarkListEntry entry, Optional<Duration> longest) {
    TimeValue time = entry.getMeasurementTime().orElse(Defaults.MEASUREMENT_TIME);
    Duration own = Duration.ofNanos(time.convertTo(TimeUnit.NANOSECONDS));
    return longest.filter(limit -> limit.compareTo(own) < 0).orElse(own);
  }
}
