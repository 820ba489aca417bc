package knapbench.gate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import knapbench.results.BenchmarkId;
import knapbench.results.Mode;

/** The verdict on a series of pairs: a pure function, so saved pairs give it again. */
final class Judge {
  /** What a benchmark needs next. */
  enum Need {
    /** A pair with the longest warm-up, since what looks like a change may be a slow start. */
    CONFIRMATION,
    /** More pairs, and it looks like a regression. */
    EVIDENCE_OF_HARM,
    EVIDENCE,
    NOTHING
  }

  /** Bytes an iteration by which the harness's share varies. */
  private static final double SLACK = 512;

  private final TimingRule rule;

  Judge(double threshold, int suiteSize) {
    rule = TimingRule.everyPair(threshold, suiteSize);
  }

  Change verdict(Series series) {
    BenchmarkId id = series.id();
    if (series.headCrash() != null) {
      String where = series.baseCrash() == null ? "crashed: " : "crashed, as does the base: ";
      return Change.unmeasured(id, Verdict.REGRESSED, Cause.CRASH, where + series.headCrash());
    }
    if (series.baseCrash() != null) {
      String note = "only the head runs; the base crashed: " + series.baseCrash();
      return Change.unmeasured(id, Verdict.ADDED, Cause.CRASH, note);
    }
    if (!series.comparable()) {
      Verdict verdict = series.inHead() ? Verdict.ADDED : Verdict.REMOVED;
      return Change.unmeasured(id, verdict, Cause.PRESENCE, "");
    }
    if (series.counted().isEmpty()) {
      return Change.unmeasured(id, Verdict.INCONCLUSIVE, Cause.TIME, "not measured in the time");
    }
    Change change = measuredVerdict(series);
    boolean cold =
        id.mode() != Mode.SS
            && series.counted().stream()
                .anyMatch(pair -> pair.base().stillSpeedingUp() || pair.head().stillSpeedingUp());
    return cold ? change.noting("a fork was still speeding up; raise --warmup") : change;
  }

  Need need(Series series) {
    if (!series.comparable()) {
      return Need.NOTHING;
    }
    List<Pair> pairs = series.counted();
    if (pairs.isEmpty()) {
      return Need.EVIDENCE;
    }
    Evidence evidence = evidence(series);
    Verdict timing = rule.verdict(evidence.shift());
    if (evidence.allocatesMore() || timing == Verdict.REGRESSED || timing == Verdict.IMPROVED) {
      return pairs.stream().anyMatch(p -> p.recipe().warmest()) ? Need.NOTHING : Need.CONFIRMATION;
    }
    if (timing == Verdict.UNCHANGED) {
      return Need.NOTHING;
    }
    return evidence.shift().mean() > rule.limit() || allocatesMore(series.id(), pairs)
        ? Need.EVIDENCE_OF_HARM
        : Need.EVIDENCE;
  }

  /**
   * Whether a pair with a long warm-up bears the change out. In time it does not if it shows less
   * than half, and falls short by more than two standard deviations of a pair.
   */
  boolean confirms(Series series, Pair warm) {
    Evidence evidence = evidence(series);
    if (evidence.allocatesMore()) {
      return allocatesMore(series.id(), series.plus(warm).counted());
    }
    Shift shift = evidence.shift();
    return warm.logRatio() / shift.mean() > 0.5
        || Math.abs(warm.logRatio() - shift.mean()) < 2 * shift.deviation();
  }

  private Change measuredVerdict(Series series) {
    Evidence evidence = evidence(series);
    Need need = need(series);
    if (need == Need.CONFIRMATION) {
      Cause cause = evidence.allocatesMore() ? Cause.ALLOCATION : Cause.TIME;
      return evidence.change(
          Verdict.INCONCLUSIVE, cause, 1, "no time was left to confirm it with a long warm-up");
    }
    Change change = evidence.verdict(rule);
    return !evidence.allocatesMore() && allocatesMore(series.id(), series.counted())
        ? change.noting("it may allocate more")
        : change;
  }

  private static Evidence evidence(Series series) {
    List<Pair> pairs = series.counted();
    Optional<Long> base = checksum(pairs, Pair::base);
    Optional<Long> head = checksum(pairs, Pair::head);
    return new Evidence(
        series.id(),
        Shift.paired(pairs.stream().mapToDouble(Pair::logRatio).toArray()),
        Allocation.typical(allocations(pairs, Pair::base)),
        Allocation.leanest(allocations(pairs, Pair::head)),
        pairs.size() >= TimingRule.FEWEST_PAIRS && allocatesMore(series.id(), pairs),
        base.isPresent() && head.isPresent() && !base.equals(head));
  }

  private static boolean allocatesMore(BenchmarkId id, List<Pair> pairs) {
    Allocation base = Allocation.typical(allocations(pairs, Pair::base));
    double slack = Allocation.slack(id, SLACK);
    return allocations(pairs, Pair::head).stream().allMatch(head -> head.exceeds(base, slack));
  }

  private static List<Allocation> allocations(List<Pair> pairs, Function<Pair, Fork> side) {
    return pairs.stream().map(side).map(Fork::allocation).toList();
  }

  /** The checksum of a side, if all its forks agree on one. */
  private static Optional<Long> checksum(List<Pair> pairs, Function<Pair, Fork> side) {
    Long first = side.apply(pairs.get(0)).checksum();
    return pairs.stream().allMatch(pair -> Objects.equals(side.apply(pair).checksum(), first))
        ? Optional.ofNullable(first)
        : Optional.empty();
  }
}
