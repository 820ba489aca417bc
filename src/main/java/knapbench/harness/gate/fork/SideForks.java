package knapbench.harness.gate.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Launcher;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import org.openjdk.jmh.annotations.Level;

/** The forks of one side of a gate. */
final class SideForks implements AutoCloseable {
  /**
   * A fork that has ended well.
   *
   * @param loaded see {@link LoadedClasses#read}
   */
  record Finished(ForkResult result, Map<String, String> loaded) {}

  private final Workspace workspace;
  private final Side side;
  private final JarBenchmarks listing;
  private final Launcher launcher;
  private final Path folder;
  private final Map<String, Set<Level>> fixtures = new HashMap<>();

  SideForks(Workspace workspace, Side side) {
    this.workspace = workspace;
    this.side = side;
    listing = JarBenchmarks.of(side.classPath());
    launcher = new Launcher(workspace, side);
    folder = workspace.attempt(() -> workspace.newFolder("classes"));
  }

  /** Starts a fork. Close it before starting the next. */
  Fork start(BenchmarkId id, Duration turn, TimeLimit limit) {
    List<String> flags = List.of(LoadedClasses.flag(folder));
    return launcher.start(new ForkPlan(id, listing.entry(id), turn, flags, List.of()), limit);
  }

  /** Call it once the fork has finished. */
  Finished read(Measurement measured) {
    return new Finished(
        ForkResults.of(measured), workspace.attempt(() -> LoadedClasses.read(folder)));
  }

  /** The levels of a benchmark's fixtures; none if this side does not have it. */
  Set<Level> fixtures(BenchmarkId id) {
    return fixtures.computeIfAbsent(
        id.benchmark(),
        name -> listing.names().contains(name) ? workspace.attempt(() -> levels(id)) : Set.of());
  }

  /** What decides a benchmark's speed besides its code and the JVM's version. */
  List<Object> settings(BenchmarkId id) {
    return List.of(listing.entry(id).toLine(), side.jvmArgs(), Optional.ofNullable(side.java()));
  }

  @Override
  public void close() {
    launcher.close();
  }

  private Set<Level> levels(BenchmarkId id) throws IOException {
    try (ClassPath classes = new ClassPath(side.classPath())) {
      return Fixtures.levels(classes, listing.entry(id));
    }
  }
}
