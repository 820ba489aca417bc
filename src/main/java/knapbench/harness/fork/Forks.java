package knapbench.harness.fork;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** Plans and starts the forks of one side. */
public final class Forks implements AutoCloseable {
  private final Workspace workspace;
  private final Side side;

  private final Launcher launcher;
  private final Map<BenchmarkId, BenchmarkListEntry> entries = new HashMap<>();
  private final Map<String, Map<String, Level>> fixtures = new HashMap<>();
  private final Set<String> metered = new HashSet<>();
  private final Map<BenchmarkId, Measurement> weighings = new HashMap<>();
  private @Nullable JarBenchmarks listing;
  private boolean logsClasses;

  public Forks(Workspace workspace, Side side) {
    this.workspace = workspace;
    this.side = side;

    launcher = new Launcher(workspace, side);
  }

  /** The program that runs them, unless a benchmark's {@code @Fork} names another. */
  public String java() {
    return launcher.java();
  }

  /** Says whether the forks that start from now on log the classes that they load. */
  public void logClasses(boolean wanted) {
    logsClasses = wanted;
  }

  /** A fork of a benchmark that this side has. */
  public ForkPlan plan(BenchmarkId id, Timing timing) {
    BenchmarkListEntry entry = entries.computeIfAbsent(id, listing()::entry);
    return ForkPlan.of(id, entry, Set.copyOf(fixtures(entry).values()), timing);
  }

  /** The fixtures of a benchmark, as {@link Fixtures#methods} gives them. */
  private Map<String, Level> fixtures(BenchmarkListEntry entry) {
    return fixtures.computeIfAbsent(
        entry.getUsername(), name -> workspace.attempt(() -> readFixtures(entry)));
  }

  /** Starts a fork, which makes its first iteration at once. */
  public Fork start(ForkPlan plan, TimeLimit limit) {
    if (metered.add(plan.id().benchmark())) {
      meter(plan.entry());
    }
    if (!logsClasses) {
      return launcher.start(plan, limit);
    }
    ClassLog log = new ClassLog(workspace.attempt(() -> workspace.newFolder("classes")));
    Fork fork = launcher.start(plan.plus(List.of(log.flag()), List.of()), limit);
    fork.logsTo(log);
    return fork;
  }

  /**
   * A measurement with its bytes. Counting would warm the JVM of a lone cold shot up, so one more
   * fork counts them, and its time is not used.
   */
  public Measurement withBytes(Measurement measured, TimeLimit limit) throws ForkFailure {
    BenchmarkId id = measured.plan().id();
    if (!Double.isNaN(measured.bytesPerOp())) {
      return measured;
    }
    if (!weighings.containsKey(id)) {
      try (Fork fork = start(countingCold(plan(id, measured.plan().timing())), limit)) {
        weighings.put(id, fork.runToEnd());
        fork.finish();
      }
    }
    return measured.weighedBy(Objects.requireNonNull(weighings.get(id)));
  }

  /** The plan of a fork that counts in its first single shot too. */
  public static ForkPlan countingCold(ForkPlan plan) {
    return plan.plus(List.of("-D" + Messages.COUNT_COLD + "=true"), List.of());
  }

  @Override
  public void close() {
    launcher.close();
  }

  /** The copy goes beside the agent, which comes first on the forks' class path. */
  private void meter(BenchmarkListEntry entry) {
    String target = entry.generatedTarget();
    String file = target.substring(0, target.lastIndexOf('.')).replace('.', '/') + ".class";
    Set<String> ofInvocations =
        fixtures(entry).entrySet().stream()
            .filter(fixture -> fixture.getValue() == Level.Invocation)
            .map(fixture -> fixture.getKey().substring(fixture.getKey().lastIndexOf('.') + 1))
            .collect(Collectors.toSet());
    Path copy = launcher.agent().resolve(file);
    workspace.attempt(
        () -> {
          try (URLClassLoader classes = ClassPath.loader(side.classPath(), null);
              InputStream generated = classes.getResourceAsStream(file)) {
            Files.createDirectories(copy.getParent());
            // Without the class, JMH says that it is missing.
            return generated == null
                ? copy
                : Files.write(copy, MeteredClass.of(generated.readAllBytes(), ofInvocations));
          }
        });
  }

  private JarBenchmarks listing() {
    listing = listing == null ? JarBenchmarks.of(side) : listing;
    return listing;
  }

  private Map<String, Level> readFixtures(BenchmarkListEntry entry) throws IOException {
    try (ClassPath classes = new ClassPath(side.classPath())) {
      return Fixtures.methods(classes, entry);
    }
  }
}
