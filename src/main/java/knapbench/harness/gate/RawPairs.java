package knapbench.harness.gate;

import java.util.List;
import knapbench.BadInputException;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Judge;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Thresholds;

/**
 * The raw data of a gate, from which its verdicts can be computed again.
 *
 * @param suiteSize the benchmarks of all shards, over which the false-alarm rate is held
 * @param shard which of the {@code shards} this is, from 1
 */
public record RawPairs(int suiteSize, int shard, int shards, List<Series> series) {
  /** Stored records come through here too. */
  public RawPairs {
    series = List.copyOf(series);
    if (shard < 1 || shard > shards || suiteSize < series.size()) {
      throw new BadInputException("the shard and the size of the suite do not fit together");
    }
  }

  List<Change> verdicts(Thresholds thresholds) {
    return new Judge(thresholds, suiteSize).verdicts(series);
  }
}
