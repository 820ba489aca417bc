package knapbench.harness.gate.fork;

import java.util.stream.Stream;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.fork.Timing;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;

/** Takes each pair from the two sides, or with the head's benchmarks in place of the base's. */
public final class GatePairs implements PairSource, AutoCloseable {
  private final LivePairs own;
  private final LivePairs ofLibraries;

  /**
   * Starts no JVM yet.
   *
   * @param libraries the same as {@code sides} if no benchmark is new or edited
   */
  public GatePairs(
      Workspace workspace, Sides sides, Sides libraries, Timing timing, ForkPlan.Conduct conduct) {
    own = new LivePairs(workspace, sides, timing, conduct);
    ofLibraries =
        libraries.equals(sides) ? own : new LivePairs(workspace, libraries, timing, conduct);
  }

  @Override
  public Pair measure(Series series, Stage wanted, TimeLimit limit) throws Crash {
    return of(series).measure(series, wanted, limit);
  }

  @Override
  public double tryHead(BenchmarkId id, TimeLimit limit) throws Crash {
    return own.tryHead(id, limit);
  }

  @Override
  public double seconds(Series series, Stage stage) {
    return of(series).seconds(series, stage);
  }

  @Override
  public void close() {
    Stream.of(own, ofLibraries).distinct().forEach(LivePairs::close);
  }

  private LivePairs of(Series series) {
    return series.headsBenchmark() ? ofLibraries : own;
  }
}
