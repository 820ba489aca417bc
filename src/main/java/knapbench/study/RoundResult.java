package knapbench.study;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import knapbench.study.StudySummary.Bounds;
import knapbench.study.StudySummary.Point;
import knapbench.study.StudySummary.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A finished round, as stored. Fronts and samples are kept for seed 1 only.
 *
 * @param key {@link Round#key}
 * @param runs one an algorithm, in the protocol's order
 * @param start the first generation alone; release 1.0.0 did not store it
 */
record RoundResult(
    String format,
    int version,
    String key,
    List<Point> compositeFront,
    List<Run> runs,
    @Nullable Run start) {

  static final String FORMAT = "knapbench-study-round";
  static final int VERSION = 1;

  /** One run. The last checkpoint is its end. */
  record Run(
      String algorithm,
      Map<Measure, Double> measures,
      @Nullable Bounds bounds,
      List<Point> front,
      List<Sample> samples,
      List<Checkpoint> checkpoints) {

    /** A run that stopped early stays at its end. */
    Checkpoint at(int stage) {
      return stage < checkpoints.size() ? checkpoints.get(stage) : end();
    }

    /** The largest hypervolume up to a stage. A run without an archive may lose it again. */
    double bestUpTo(int stage) {
      return checkpoints.stream()
          .limit(stage + 1L)
          .mapToDouble(one -> one.hypervolume().doubleValue())
          .max()
          .orElseThrow();
    }

    Checkpoint end() {
      return checkpoints.get(checkpoints.size() - 1);
    }
  }

  /** A run part of the way through; {@code nanos} counts searching only. */
  record Checkpoint(long evaluations, long nanos, BigInteger hypervolume) {}
}
