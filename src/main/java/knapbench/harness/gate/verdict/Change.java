package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Flame;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.Schedule;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one benchmark. A figure that was not measured is null.
 *
 * @param ratio head over base in time per operation: above 1 is slower, in every mode
 * @param low with {@code high}, the 95% interval of the ratio
 * @param samples pairs of forks, or for stored results the forks of the side with fewer
 * @param moreSamples about how many more would settle an inconclusive verdict
 * @param baseNanosPerOp with {@code headNanosPerOp}, from release 1.2.0 on; for a throughput, the
 *     time in which all threads together make an operation
 * @param note what the figures do not say, in words; may be empty
 * @param pairs a gate's, from release 1.1.0 on
 * @param flame for a regression that was profiled: in bytes if its cause is allocation, else in ns
 */
public record Change(
    String benchmark,
    Map<String, String> params,
    JmhMode mode,
    int threads,
    Verdict verdict,
    Cause cause,
    @Nullable Double ratio,
    @Nullable Double low,
    @Nullable Double high,
    int samples,
    @Nullable Integer moreSamples,
    @Nullable Double baseNanosPerOp,
    @Nullable Double headNanosPerOp,
    @Nullable Double baseBytesPerOp,
    @Nullable Double headBytesPerOp,
    String note,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Pairs pairs,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Flame flame) {
  /**
   * The pairs of forks behind a verdict.
   *
   * @param ratios in the order measured
   * @param detectable the least slowdown, as a share, that so many such pairs catch four times in
   *     five
   * @param baseJvm the name and version of the JVM that the forks ran on; so is {@code headJvm}
   * @param schedule null in files up to release 1.2.0
   * @param obstacle why it was measured as written
   * @param screened whether the pairs ran with the screening's flags; the times never did
   * @param headsBenchmark whether the base's library ran the head's benchmark
   */
  public record Pairs(
      List<Double> ratios,
      @Nullable Double detectable,
      @Nullable String baseJvm,
      @Nullable String headJvm,
      @Nullable Obstacle obstacle,
      @Nullable Schedule schedule,
      boolean screened,
      boolean headsBenchmark) {
    /** Checks that nothing is missing. */
    public Pairs {
      ratios = List.copyOf(ratios);
    }
  }

  public static final Comparator<Change> WORST_FIRST =
      Comparator.comparing(Change::verdict)
          .thenComparingDouble(change -> -Objects.requireNonNullElse(change.ratio, 1e300));

  /** Stored records come through here too. */
  public Change {
    note = Secrets.masked(note);
  }

  /** The benchmark that this is about. */
  public BenchmarkId id() {
    return new BenchmarkId(benchmark, mode, threads, params);
  }

  /** This with one more remark at the end of its note. */
  public Change noting(String remark) {
    return with(
        verdict,
        moreSamples,
        note.isEmpty() || remark.isEmpty() ? note + remark : note + "; " + remark,
        pairs,
        flame);
  }

  /** This with the flame graph of its profiles. */
  public Change showing(@Nullable Flame graph) {
    return with(verdict, moreSamples, note, pairs, graph);
  }

  Change restingOn(Pairs measured) {
    return with(verdict, moreSamples, note, measured, flame);
  }

  /** This as inconclusive, for a reason that more samples would not remove. */
  public Change doubted(String reason) {
    return with(Verdict.INCONCLUSIVE, null, note, pairs, flame).noting(reason);
  }

  private Change with(
      Verdict newVerdict,
      @Nullable Integer more,
      String newNote,
      @Nullable Pairs newPairs,
      @Nullable Flame newFlame) {
    return new Change(
        benchmark,
        params,
        mode,
        threads,
        newVerdict,
        cause,
        ratio,
        low,
        high,
        samples,
        more,
        baseNanosPerOp,
        headNanosPerOp,
        baseBytesPerOp,
        headBytesPerOp,
        newNote,
        newPairs,
        newFlame);
  }

  /** A verdict that rests on no measurement. */
  public static Change unmeasured(BenchmarkId id, Verdict verdict, Cause cause, String note) {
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
        null,
        null,
        note,
        null,
        null);
  }
}
