package knapbench.gate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.results.BenchmarkId;
import knapbench.results.Environment;

/** Measures two JMH jars against each other, a pair of forks at each {@link #step}. */
public final class Gate {
  /** A fork is never given up as hung sooner than this. */
  private static final Duration LEAST_PATIENCE = Duration.ofMinutes(2);

  private final Jars jars;
  private final Plan plan;
  private final int shard;
  private final int shards;
  private final int suiteSize;
  private final Session session;
  private final Environment environment;

  /**
   * Lists both jars, and refuses them if they have no selected benchmark in common.
   *
   * @param shard from 1 to {@code shards}; it takes every so-manieth benchmark
   */
  public Gate(
      Workspace workspace,
      Jars jars,
      List<Selection> selections,
      Plan plan,
      int shard,
      int shards) {
    this.jars = jars;
    this.plan = plan;
    this.shard = shard;
    this.shards = shards;
    List<Series> suite = suite(jars, selections);
    suiteSize = suite.size();
    List<Series> mine =
        IntStream.range(0, suiteSize)
            .filter(i -> i % shards == shard - 1)
            .mapToObj(suite::get)
            .toList();
    Duration patience = Collections.max(List.of(LEAST_PATIENCE, plan.budget()));
    session = new Session(mine, suiteSize, plan, new LivePairs(workspace, jars, patience));
    String patterns =
        selections.stream().map(s -> s.pattern().pattern()).collect(Collectors.joining(" "));
    environment = Environment.capture(Path.of("."), List.of(), null, Map.of("selection", patterns));
  }

  /** Measures one more pair; false if all is decided or the budget has no room for one. */
  public boolean step() {
    return session.step();
  }

  /** How many benchmarks need more pairs. */
  public int undecided() {
    return session.undecided();
  }

  /** How much of the budget is gone. */
  public Duration spent() {
    return Duration.ofMillis(Math.round(1000 * session.secondsSpent()));
  }

  /** The verdicts so far, with the pairs behind them. */
  public Comparison result() {
    Measured measured = new Measured(suiteSize, shard, shards, session.series());
    return new Comparison(
        jars.baseName(),
        jars.headName(),
        plan.threshold(),
        measured.verdicts(plan.threshold()),
        environment,
        measured);
  }

  private static List<Series> suite(Jars jars, List<Selection> selections) {
    Set<BenchmarkId> base = Listing.of(jars.base()).select(selections);
    Set<BenchmarkId> head = Listing.of(jars.head()).select(selections);
    Set<BenchmarkId> all = new LinkedHashSet<>(head);
    all.addAll(base);
    if (all.isEmpty()) {
      throw new BadInputException("no benchmark matches '" + selections.get(0).pattern() + "'");
    }
    if (Collections.disjoint(base, head)) {
      throw StoredResults.nothingInCommon(base, head);
    }
    List<String> known =
        all.stream().flatMap(id -> id.params().keySet().stream()).distinct().sorted().toList();
    for (Selection selection : selections) {
      for (String name : selection.params().keySet()) {
        if (!known.contains(name)) {
          throw Names.unknown("parameter", name, known);
        }
      }
    }
    return all.stream()
        .map(id -> new Series(id, base.contains(id), head.contains(id), List.of(), null, null))
        .toList();
  }
}
