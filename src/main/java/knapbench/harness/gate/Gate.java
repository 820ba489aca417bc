package knapbench.harness.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.harness.gate.fork.GatePairs;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.HeadOnBase;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Environment;

/** Measures two sides against each other, a pair of forks at each {@link #step}. */
public final class Gate implements AutoCloseable {
  /** The entry of the record's workload that says what code was measured, and how. */
  private static final String CODE = Conditions.CODE;

  private final Sides sides;
  private final Sides libraries;
  private final GatePairs pairs;
  private final GateSettings plan;
  private final int shard;
  private final int shards;
  private final int suiteSize;
  private final Environment environment;
  private PairScheduler session;

  /**
   * Lists both sides, and refuses them if they have no selected benchmark in common.
   *
   * @param shard from 1 to {@code shards}; it takes every so-manieth benchmark
   */
  public Gate(
      Workspace workspace,
      Sides sides,
      List<Selection> selections,
      GateSettings plan,
      int shard,
      int shards) {
    this.sides = sides;
    this.plan = plan;
    this.shard = shard;
    this.shards = shards;
    Optional<HeadOnBase> overlay = sides.headOnBase(workspace);
    libraries = overlay.map(base -> new Sides(base.side(), sides.head())).orElse(sides);
    List<Series> suite =
        suite(sides, selections, id -> overlay.filter(base -> base.matters(id)).isPresent());
    suiteSize = suite.size();
    List<Series> mine =
        IntStream.range(0, suiteSize)
            .filter(i -> i % shards == shard - 1)
            .mapToObj(suite::get)
            .toList();
    pairs = new GatePairs(workspace, sides, libraries, plan.timing(), plan.conduct());
    session = new PairScheduler(mine, suiteSize, plan, pairs);
    String patterns =
        selections.stream().map(s -> s.pattern().pattern()).collect(Collectors.joining(" "));
    String code =
        workspace.attempt(() -> fingerprint(sides.base()) + " " + fingerprint(sides.head()));
    environment =
        Environment.capture(
            Path.of("."),
            sides.head().allJvmFlags(),
            null,
            Map.of("selection", patterns, CODE, code, Conditions.METHOD, "with a control"));
  }

  /** Goes on from the pairs of a saved gate. Call it before the first step. */
  public void resume(Path file) {
    Comparison saved = Comparison.read(file);
    RawPairs measured = SavedGates.pairsOf(saved, file);
    Environment then = saved.environment();
    List<String> differences =
        then == null
            ? List.of()
            : Conditions.ofGate(then).differences(Conditions.ofGate(environment));
    String obstacle;
    if (then == null || !then.workload().containsKey(CODE)) {
      obstacle = "it is from a release that did not record its code";
    } else if (!differences.isEmpty()) {
      obstacle = "it differs from this gate in " + String.join("; ", differences);
    } else if (measured.suiteSize() != suiteSize
        || !keys(measured.series()).equals(keys(session.series()))) {
      obstacle = "it has other benchmarks; repeat its REGEX, --param, --exclude and --shard";
    } else {
      session =
          new PairScheduler(
              measured.series().stream().map(Series::unstuck).toList(), suiteSize, plan, pairs);
      return;
    }
    throw new BadInputException("cannot resume " + file + ": " + obstacle);
  }

  /** Those of this shard. */
  public List<BenchmarkId> benchmarks() {
    return session.series().stream().map(Series::id).distinct().toList();
  }

  /** The sides that a verdict rests on. */
  public Sides sidesOf(Change change) {
    return change.pairs() != null && change.pairs().headsBenchmark() ? libraries : sides;
  }

  /** The least time in which each benchmark that has no pair yet could get one. */
  public Duration leastForFirstPairs() {
    return Duration.ofSeconds(Math.round(session.secondsOfFirstPairs()));
  }

  /** The least time of each benchmark's control, which it needs unless its code is identical. */
  public Map<BenchmarkId, Duration> controls() {
    return leastFor(Stage.CONTROL);
  }

  /** The same for each of its later pairs. */
  public Map<BenchmarkId, Duration> laterPairs() {
    return leastFor(Stage.SCREENING);
  }

  private Map<BenchmarkId, Duration> leastFor(Stage stage) {
    Map<BenchmarkId, Duration> times = new LinkedHashMap<>();
    session.series().stream()
        .filter(series -> series.inBase() && series.inHead())
        .forEach(
            one ->
                times.put(
                    one.id(), Duration.ofMillis(Math.round(1000 * pairs.seconds(one, stage)))));
    return times;
  }

  /** Measures one more pair; false if all is decided or the budget has no room for one. */
  public boolean step() {
    return session.step();
  }

  /** How many benchmarks need more pairs. */
  public int undecided() {
    return session.undecided();
  }

  /** Stops the JVMs that start the forks. */
  @Override
  public void close() {
    pairs.close();
  }

  /** The verdicts so far, with the pairs behind them. */
  public Comparison result() {
    RawPairs measured = new RawPairs(suiteSize, shard, shards, session.series());
    return new Comparison(
        sides.base().name(),
        sides.head().name(),
        plan.thresholds(),
        measured.verdicts(plan.thresholds()),
        environment,
        measured);
  }

  private static List<List<Object>> keys(List<Series> series) {
    return series.stream().map(Series::key).toList();
  }

  private static String fingerprint(Side side) throws IOException {
    try (ClassPath classes = new ClassPath(side.classPath())) {
      return classes.fingerprint() + "/" + side.settingsDigest();
    }
  }

  private static List<Series> suite(
      Sides sides, List<Selection> selections, Predicate<BenchmarkId> isNewOrEdited) {
    Set<BenchmarkId> base = JarBenchmarks.of(sides.base()).select(selections);
    Set<BenchmarkId> head = JarBenchmarks.of(sides.head()).select(selections);
    Set<BenchmarkId> all = new LinkedHashSet<>(head);
    all.addAll(base);
    if (all.isEmpty()) {
      throw new BadInputException(
          "no benchmark matches '"
              + selections.get(0).pattern()
              + "'"
              + (selections.get(0).excluded().isEmpty() ? "" : " and is not excluded"));
    }
    if (Collections.disjoint(base, head) && head.stream().noneMatch(isNewOrEdited)) {
      throw Comparison.nothingInCommon(base, head);
    }
    selections.forEach(selection -> selection.requireKnownParams(all));
    List<Series> suite = new ArrayList<>();
    for (BenchmarkId id : all) {
      boolean onBothLibraries = head.contains(id) && isNewOrEdited.test(id);
      if (base.contains(id) || !onBothLibraries) {
        suite.add(Series.of(id, base.contains(id), head.contains(id)));
      }
      if (onBothLibraries) {
        suite.add(Series.ofHeadsBenchmark(id));
      }
    }
    return suite;
  }
}
