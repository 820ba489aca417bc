package knapbench.harness.gate.fork;

import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.results.BenchmarkId;

/** Where a session gets its pairs: live forks, or recorded ones when the gate is calibrated. */
public interface PairSource {
  /** One more pair. Its forks may have run alone although the recipe asks for turns. */
  Pair measure(BenchmarkId id, PairSettings recipe, TimeLimit limit) throws Crash;

  /** Runs the head alone, to see that it does not crash, and returns the seconds taken. */
  double tryHead(BenchmarkId id, PairSettings recipe, TimeLimit limit) throws Crash;
}
