package knapbench.harness.gate.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import org.jspecify.annotations.Nullable;

/** The verdicts on a benchmark: a pure function of its series, so saved pairs give them again. */
public final class Judge {
  private static final String DOES_NOT_LINK =
      "the head's benchmark does not run on the base's library";

  private final Thresholds thresholds;
  private final int suiteSize;

  public Judge(Thresholds thresholds, int suiteSize) {
    this.thresholds = thresholds;
    this.suiteSize = suiteSize;
  }

  /** One for each benchmark and each member of a group. */
  public List<Change> verdicts(List<Series> all) {
    Map<BenchmarkId, Change> changes = new LinkedHashMap<>();
    all.stream()
        .filter(series -> !series.headsBenchmark())
        .flatMap(series -> verdicts(series).stream())
        .forEach(change -> changes.put(change.id(), change));
    all.stream()
        .filter(Series::headsBenchmark)
        .flatMap(series -> verdicts(series).stream())
        .forEach(change -> changes.put(change.id(), joined(changes.get(change.id()), change)));
    return List.copyOf(changes.values());
  }

  /**
   * An edit to a benchmark can hide a slower library, and the same benchmark on both sides hides a
   * slowdown in its own class. So the worse verdict holds.
   *
   * @param own of each side's own benchmark; null if the base has none
   */
  private static Change joined(@Nullable Change own, Change ofLibrary) {
    if (ofLibrary.verdict() == Verdict.ADDED) {
      return own == null
          ? Change.unmeasured(ofLibrary.id(), Verdict.ADDED, Cause.PRESENCE, DOES_NOT_LINK)
          : own.noting(DOES_NOT_LINK);
    }
    if (own == null || own.cause() == Cause.CRASH) {
      return own != null && own.verdict() == Verdict.REGRESSED
          ? own
          : ofLibrary.noting("the benchmark is new, so the head's ran on the base's library too");
    }
    return severity(own) > severity(ofLibrary)
        ? own.noting(
            "the benchmark was edited; the head's on both sides' libraries is "
                + ofLibrary.verdict())
        : ofLibrary.noting(
            "the benchmark was edited, so the head's ran on the base's library too; each side's own is "
                + own.verdict());
  }

  private static int severity(Change change) {
    return List.of(Verdict.INCONCLUSIVE, Verdict.REGRESSED).indexOf(change.verdict());
  }

  /** The benchmark's own, and then those of a group's members. */
  private List<Change> verdicts(Series series) {
    if (!series.comparable()) {
      return List.of(withoutComparison(series));
    }
    return parts(series).stream().map(Assessment::verdict).toList();
  }

  /** The most urgent need of the benchmark and its members, and of those the soonest met. */
  public Need need(Series series) {
    return series.comparable()
        ? Collections.min(
            parts(series).stream().map(Assessment::need).toList(),
            Comparator.comparing(Need::urgency).thenComparingDouble(Need::pairs))
        : Need.NOTHING;
  }

  /** A group shares its chance of a false alarm with its members. */
  private List<Assessment> parts(Series series) {
    List<String> members = series.memberNames();
    Function<BenchmarkId, TimingRule> rule =
        id -> TimingRule.everyPair(thresholds.of(id), suiteSize * (1 + members.size()));
    return Stream.concat(
            Stream.of(Assessment.ofWhole(series, rule.apply(series.id()))),
            members.stream()
                .map(
                    name ->
                        Assessment.ofMember(series, name, rule.apply(series.id().ofMember(name)))))
        .toList();
  }

  /** The verdict on a benchmark that crashed, or that only one side has. */
  public static Change withoutComparison(Series series) {
    BenchmarkId id = series.id();
    String base = series.baseCrash();
    String head = series.headCrash();
    boolean both = base != null && head != null;
    if (series.fault() == Cause.STUCK) {
      String who =
          both
              ? "neither side finished"
              : base != null ? "the base did not finish" : "the head did not finish";
      return Change.unmeasured(
          id,
          Verdict.INCONCLUSIVE,
          Cause.STUCK,
          "stuck: " + who + " within its share of the budget; if it is only slow, raise --budget");
    }
    if (series.fault() == Cause.SETUP || both) {
      String note =
          Objects.equals(base, head)
              ? "fails on both sides: " + head
              : Stream.concat(
                      Stream.ofNullable(base).map(cause -> "the base fails: " + cause),
                      Stream.ofNullable(head).map(cause -> "the head fails: " + cause))
                  .collect(Collectors.joining("; "));
      return Change.unmeasured(id, Verdict.INCONCLUSIVE, Cause.SETUP, note);
    }
    if (head != null) {
      return Change.unmeasured(id, Verdict.REGRESSED, Cause.CRASH, "crashed: " + head);
    }
    if (base != null) {
      return Change.unmeasured(
          id, Verdict.ADDED, Cause.CRASH, "only the head runs; the base crashed: " + base);
    }
    return Change.unmeasured(
        id, series.inHead() ? Verdict.ADDED : Verdict.REMOVED, Cause.PRESENCE, "");
  }
}
