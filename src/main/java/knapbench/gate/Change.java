package knapbench.gate;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import knapbench.results.BenchmarkId;
import knapbench.results.Mode;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one benchmark. A figure that was not measured is null.
 *
 * @param ratio head over base in time per operation: above 1 is slower, in every mode
 * @param low with {@code high}, the 95% interval of the ratio
 * @param samples pairs of forks, or for stored results the forks of the side with fewer
 * @param moreSamples about how many more would settle an inconclusive verdict
 * @param note what the figures do not say, in words; may be empty
 */
public record Change(
    String benchmark,
    Map<String, String> params,
    Mode mode,
    int threads,
    Verdict verdict,
    Cause cause,
    @Nullable Double ratio,
    @Nullable Double low,
    @Nullable Double high,
    int samples,
    @Nullable Integer moreSamples,
    @Nullable Double baseBytesPerOp,
    @Nullable Double headBytesPerOp,
    String note) {
  static final Comparator<Change> WORST_FIRST =
      Comparator.comparing(Change::verdict)
          .thenComparingDouble(change -> -Objects.requireNonNullElse(change.ratio, 1e300));

  /** Checks that nothing is missing, since stored records come through here too. */
  public Change {
    Json.require(benchmark, "benchmark");
    Json.require(params, "params");
    Json.require(verdict, "verdict");
    Json.require(note, "note");
  }

  /** The benchmark that this is about. */
  public BenchmarkId id() {
    return new BenchmarkId(benchmark, mode, threads, params);
  }

  /** This with one more remark at the end of its note. */
  public Change noting(String remark) {
    return new Change(
        benchmark,
        params,
        mode,
        threads,
        verdict,
        cause,
        ratio,
        low,
        high,
        samples,
        moreSamples,
        baseBytesPerOp,
        headBytesPerOp,
        note.isEmpty() || remark.isEmpty() ? note + remark : note + "; " + remark);
  }

  /** A verdict that rests on no measurement. */
  static Change unmeasured(BenchmarkId id, Verdict verdict, Cause cause, String note) {
    return new Change(
        id.benchmark(),
        id.params(),
        id.mode(),
        id.threads(),
        verdict,
        cause,
        null,
        null,
        null,
        0,
        null,
        null,
        null,
        note);
  }
}
