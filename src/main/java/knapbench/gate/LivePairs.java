package knapbench.gate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import knapbench.results.BenchmarkId;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** Measures pairs of forks from two JMH jars. */
final class LivePairs implements PairSource {
  /** How one fork ended: with a result, or with the cause of its failure. */
  private record Outcome(@Nullable Fork fork, @Nullable String failure) {}

  private final Workspace workspace;
  private final Jars jars;
  private final Duration patience;
  private final Path pacerFolder;
  private final List<Integer> cores = Pinning.cores();
  private final UniformRandomProvider random = new SplitMix64(System.nanoTime());

  /** A fork that takes longer than {@code patience} beyond its iterations counts as hung. */
  LivePairs(Workspace workspace, Jars jars, Duration patience) {
    this.workspace = workspace;
    this.jars = jars;
    this.patience = patience;
    pacerFolder = workspace.attempt(this::unpackPacer);
  }

  @Override
  public Pair measure(BenchmarkId id, Recipe wanted) throws Crash {
    long start = System.nanoTime();
    Optional<List<Outcome>> pinned =
        wanted.pairing() == Pairing.PINNED && !cores.isEmpty()
            ? workspace.attempt(() -> pinned(id, wanted))
            : Optional.empty();
    Recipe recipe = pinned.isPresent() ? wanted : wanted.interleaved();
    List<Outcome> both = pinned.orElseGet(() -> workspace.attempt(() -> interleaved(id, recipe)));
    Fork base = both.get(0).fork();
    Fork head = both.get(1).fork();
    if (base == null || head == null) {
      throw new Crash(both.get(0).failure(), both.get(1).failure(), secondsSince(start));
    }
    return new Pair(recipe, secondsSince(start), base, head, null);
  }

  @Override
  public double tryHead(BenchmarkId id, Recipe recipe) throws Crash {
    long start = System.nanoTime();
    Outcome head = workspace.attempt(() -> alone(jars.head(), id, recipe));
    if (head.failure() != null) {
      throw new Crash(null, head.failure(), secondsSince(start));
    }
    return secondsSince(start);
  }

  /**
   * Base and head in step on one core. Empty if they cannot be pinned or if one fails, since that
   * may only mean that two cannot run at once, as when both want the same port.
   */
  private Optional<List<Outcome>> pinned(BenchmarkId id, Recipe recipe)
      throws IOException, InterruptedException {
    boolean baseFirst = random.nextBoolean();
    int core = cores.get(random.nextInt(cores.size()));
    try (RunningFork first = start(baseFirst ? jars.base() : jars.head(), id, recipe);
        RunningFork second = start(baseFirst ? jars.head() : jars.base(), id, recipe)) {
      for (int i = 0; i < Recipe.ITERATIONS; i++) {
        if (!first.awaitReady() || !second.awaitReady()) {
          return Optional.empty();
        }
        if (i == 0
            && !(Pinning.pin(first.pacerThread(), id, core)
                && Pinning.pin(second.pacerThread(), id, core))) {
          return Optional.empty();
        }
        first.release();
        second.release();
        first.awaitIteration();
        second.awaitIteration();
        first.release();
        second.release();
      }
      return Optional.of(inOrder(baseFirst, finish(first), finish(second)))
          .filter(both -> both.stream().allMatch(outcome -> outcome.failure() == null));
    }
  }

  private List<Outcome> interleaved(BenchmarkId id, Recipe recipe)
      throws IOException, InterruptedException {
    boolean baseFirst = random.nextBoolean();
    Outcome first = alone(baseFirst ? jars.base() : jars.head(), id, recipe);
    Outcome second = alone(baseFirst ? jars.head() : jars.base(), id, recipe);
    return inOrder(baseFirst, first, second);
  }

  private static List<Outcome> inOrder(boolean baseFirst, Outcome first, Outcome second) {
    return baseFirst ? List.of(first, second) : List.of(second, first);
  }

  private Outcome alone(Path jar, BenchmarkId id, Recipe recipe)
      throws IOException, InterruptedException {
    try (RunningFork fork = start(jar, id, recipe)) {
      return finish(fork);
    }
  }

  private RunningFork start(Path jar, BenchmarkId id, Recipe recipe) throws IOException {
    workspace.stopIfInterrupted();
    // The pacer comes first, because a knapbench jar holds one of its own, maybe an older one.
    String classPath = pacerFolder + File.pathSeparator + jar;
    Duration limit = patience.plusSeconds(Math.round(recipe.seconds()));
    return new RunningFork(classPath, id, recipe, workspace.newFolder("fork"), limit);
  }

  private Outcome finish(RunningFork fork) throws IOException, InterruptedException {
    try {
      return new Outcome(fork.finish(), null);
    } catch (RunningFork.Failure e) {
      workspace.stopIfSignalKilledChild();
      return new Outcome(null, e.getMessage());
    }
  }

  private Path unpackPacer() throws IOException {
    Path folder = workspace.newFolder("pacer");
    String name = Pacer.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(folder.resolve(Pacer.class.getPackageName().replace('.', '/')));
    try (InputStream in = Pacer.class.getResourceAsStream("/" + name)) {
      Files.copy(Objects.requireNonNull(in), folder.resolve(name));
    }
    return folder;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
