package knapbench.harness.gate;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import knapbench.BadInputException;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.storage.Json;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * What {@code gate} and {@code compare} find: their JSON output, and the file that a gate saves.
 *
 * @param base what was compared, in words: a commit, a jar or a result file; so is {@code head}
 * @param threshold the slowdown that matters, as a share: 0.05 is 5%
 * @param exceptions the thresholds of some benchmarks, from release 1.2.0 on
 * @param results worst first
 * @param environment where the head was measured, if known
 * @param measured the raw pairs behind the results; only in a gate's saved file
 */
public record Comparison(
    String format,
    int version,
    String base,
    String head,
    double threshold,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Thresholds.Rule> exceptions,
    List<Change> results,
    @Nullable Environment environment,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RawPairs measured) {
  /** The {@code format} field. */
  public static final String FORMAT = "knapbench-comparison";

  private static final int VERSION = 1;

  /** Puts the results in order. */
  public Comparison {
    base = Secrets.masked(base);
    head = Secrets.masked(head);
    if (!(threshold > 0)) {
      throw new BadInputException("the threshold must be above zero");
    }

    exceptions = List.copyOf(exceptions);
    results = results.stream().sorted(Change.WORST_FIRST).toList();
  }

  Comparison(
      String base,
      String head,
      Thresholds thresholds,
      List<Change> results,
      @Nullable Environment environment,
      @Nullable RawPairs measured) {
    this(
        FORMAT,
        VERSION,
        base,
        head,
        thresholds.usual(),
        thresholds.exceptions(),
        results,
        environment,
        measured);
  }

  /** Verdicts that rest on no pairs. */
  public Comparison(
      String base,
      String head,
      Thresholds thresholds,
      List<Change> results,
      @Nullable Environment environment) {
    this(base, head, thresholds, results, environment, null);
  }

  /** The error for two sides that have only these benchmarks. */
  public static BadInputException nothingInCommon(
      Collection<BenchmarkId> base, Collection<BenchmarkId> head) {
    return new BadInputException(
        "no benchmark in common: the base has %s, and the head %s"
            .formatted(example(base), example(head)));
  }

  private static String example(Collection<BenchmarkId> ids) {
    return ids.stream()
        .findFirst()
        .map(id -> ids.size() + ", such as " + id.label() + " (" + id.mode() + ")")
        .orElse("none");
  }

  /** A saved gate, or the JSON output of either command. */
  public static Comparison read(Path file) {
    return Json.read(file, FORMAT, VERSION, Comparison.class);
  }

  /** The threshold with its exceptions. */
  public Thresholds thresholds() {
    return new Thresholds(threshold, exceptions);
  }

  /** How many benchmarks have this verdict. */
  public long count(Verdict verdict) {
    return results.stream().filter(change -> change.verdict() == verdict).count();
  }

  /** Regressed if any benchmark is, else inconclusive if any is, else unchanged. */
  public Verdict outcome() {
    if (count(Verdict.REGRESSED) > 0) {
      return Verdict.REGRESSED;
    }
    return count(Verdict.INCONCLUSIVE) > 0 ? Verdict.INCONCLUSIVE : Verdict.UNCHANGED;
  }

  /** Whether some benchmark could not be compared as set up, or a whole gate compared none. */
  public boolean hasSetupProblem() {
    boolean whole = measured == null || measured.shards() == 1;
    return results.stream().anyMatch(change -> change.cause() == Cause.SETUP)
        || (whole
            && !results.isEmpty()
            && count(Verdict.ADDED) + count(Verdict.REMOVED) == results.size());
  }

  /** This without its raw pairs, for output. */
  public Comparison brief() {
    return new Comparison(base, head, thresholds(), results, environment, null);
  }

  /** This with each result replaced by what the function makes of it. */
  public Comparison map(UnaryOperator<Change> function) {
    return new Comparison(
        base, head, thresholds(), results.stream().map(function).toList(), environment, measured);
  }
}
