package knapbench.harness.gate.fork;

import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.results.BenchmarkId;

/** Where a gate gets its pairs: live forks, or recorded ones when it is calibrated. */
public interface PairSource {
  /** One more pair of a series. It is of another stage where the wanted one cannot be had. */
  Pair measure(Series series, Stage wanted, TimeLimit limit) throws Crash;

  /** Runs the head alone, to see that it does not crash, and returns the seconds taken. */
  double tryHead(BenchmarkId id, TimeLimit limit) throws Crash;

  /** The least that a pair spends in iterations; starting and setting up come on top. */
  double seconds(Series series, Stage stage);
}
