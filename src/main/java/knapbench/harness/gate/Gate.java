package knapbench.harness.gate;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.harness.gate.fork.LivePairs;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;

/** Measures two JMH jars against each other, a pair of forks at each {@link #step}. */
public final class Gate implements AutoCloseable {
  private final Sides sides;
  private final LivePairs pairs;
  private final GateSettings plan;
  private final int shard;
  private final int shards;
  private final int suiteSize;
  private final PairScheduler session;
  private final Environment environment;

  /**
   * Lists both jars, and refuses them if they have no selected benchmark in common.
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
    List<Series> suite = suite(sides, selections);
    suiteSize = suite.size();
    List<Series> mine =
        IntStream.range(0, suiteSize)
            .filter(i -> i % shards == shard - 1)
            .mapToObj(suite::get)
            .toList();
    pairs = new LivePairs(workspace, sides);
    session = new PairScheduler(mine, suiteSize, plan, pairs);
    String patterns =
        selections.stream().map(s -> s.pattern().pattern()).collect(Collectors.joining(" "));
    environment =
        Environment.capture(
            Path.of("."), sides.head().jvmArgs(), null, Map.of("selection", patterns));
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
        plan.threshold(),
        measured.verdicts(plan.threshold()),
        environment,
        measured);
  }

  private static List<Series> suite(Sides sides, List<Selection> selections) {
    Set<BenchmarkId> base = JarBenchmarks.of(sides.base().jar()).select(selections);
    Set<BenchmarkId> head = JarBenchmarks.of(sides.head().jar()).select(selections);
    Set<BenchmarkId> all = new LinkedHashSet<>(head);
    all.addAll(base);
    if (all.isEmpty()) {
      throw new BadInputException("no benchmark matches '" + selections.get(0).pattern() + "'");
    }
    if (Collections.disjoint(base, head)) {
      throw Comparison.nothingInCommon(base, head);
    }
    selections.forEach(selection -> selection.requireKnownParams(all));
    return all.stream()
        .map(
            id -> new Series(id, base.contains(id), head.contains(id), List.of(), null, null, null))
        .toList();
  }
}
