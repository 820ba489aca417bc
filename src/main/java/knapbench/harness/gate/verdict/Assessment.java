package knapbench.harness.gate.verdict;

import java.util.function.Predicate;
import knapbench.harness.Tuning;
import knapbench.harness.gate.verdict.Need.Urgency;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * What the pairs so far say of one result: a benchmark, or one member of a group.
 *
 * <p>Only pairs with the user's own flags can show a change. The screening can pass a benchmark, as
 * long as those pairs do not look slower on average.
 */
final class Assessment {
  private final Series series;
  private final TimingRule rule;
  private final boolean isWhole;
  private final PairGroup all;
  private final PairGroup own;
  private final PairGroup screening;

  private Assessment(Series series, TimingRule rule, boolean isWhole) {
    this.series = series;
    this.rule = rule;
    this.isWhole = isWhole;
    all = new PairGroup(series, series.counted());
    own = where(Pair::hasUsersFlags);
    screening = where(pair -> pair.recipe().stage() == Stage.SCREENING);
  }

  static Assessment ofWhole(Series series, TimingRule rule) {
    return new Assessment(series, rule, true);
  }

  static Assessment ofMember(Series group, String name, TimingRule rule) {
    return new Assessment(group.member(name), rule, false);
  }

  Change verdict() {
    if (isIdentical()) {
      return evidence(all, all)
          .change(
              Verdict.UNCHANGED,
              Cause.IDENTICAL,
              null,
              "identical: the same classes, resources, settings and JVM")
          .restingOn(all.describe(null));
    }
    if (own.isEmpty()) {
      return Change.unmeasured(
          series.id(),
          Verdict.INCONCLUSIVE,
          Cause.TIME,
          all.isEmpty()
              ? "not measured in the time"
              : "the budget could not pay for a control with its author's warm-up and iterations");
    }
    PairGroup shown = restsOnScreening() ? screening : own;
    Verdict timing = shown.equals(own) ? ownVerdict() : screeningVerdict();
    Evidence evidence = evidence(own, shown);
    Change change = evidence.verdict(timing, morePairs(shown));
    if (change.cause() == Cause.ALLOCATION
        && own.pairs().stream().anyMatch(Pair::invocationFixture)) {
      change = change.doubted("perhaps only in a fixture that runs for each invocation");
    }
    boolean isCold = series.id().mode() != JmhMode.SS && shown.wasSpeedingUp();
    return change
        .noting(!evidence.allocatesMore() && own.allocatesMore() ? "it may allocate more" : "")
        .noting(isCold ? "the forks were still speeding up" : "")
        .restingOn(shown.describe(rule.detectable(shown.shift())));
  }

  Need need() {
    if (isIdentical()) {
      return Need.NOTHING;
    }
    if (series.mayBeIdentical() && series.pairs().size() < Tuning.FEWEST_PAIRS) {
      return new Need(Urgency.UNDECIDED, Stage.BRIEF, 1);
    }
    if (own.isEmpty()) {
      return new Need(Urgency.UNDECIDED, Stage.CONTROL, 1);
    }
    Verdict timing = ownVerdict();
    if (evidence(own, own).allocatesMore()
        || timing == Verdict.REGRESSED
        || timing == Verdict.IMPROVED) {
      return Need.NOTHING;
    }
    boolean mayScreen = series.obstacle().isEmpty();
    Stage unflagged = mayScreen && screeningShowsChange() ? Stage.CONFIRMATION : Stage.REPEAT;
    if (own.allocatesMore()) {
      return new Need(Urgency.SUSPECT, unflagged, Tuning.FEWEST_PAIRS - own.size());
    }
    boolean ownPasses = timing == Verdict.UNCHANGED && rule.rulesOutSlowdown(own.shift());
    if (ownPasses || (restsOnScreening() && isScreenedClear())) {
      PairGroup clear = ownPasses ? own : screening;
      // A speed-up is only worth a few pairs, since it passes anyway.
      boolean looksFaster = Math.max(clear.shift().mean(), own.shift().mean()) < -rule.limit();
      return looksFaster && own.size() < 2 * Tuning.FEWEST_PAIRS
          ? new Need(Urgency.PASSING, unflagged, 1)
          : Need.NOTHING;
    }
    // Two pairs tell whether the screening bears a slow control out, and a few more that it does
    // not.
    boolean screens =
        mayScreen
            && !screeningShowsHarm()
            && (!looksSlower(own) || screening.size() < Tuning.FEWEST_PAIRS);
    PairGroup next = screens ? screening : own;
    Urgency urgency =
        verdict().verdict() == Verdict.UNCHANGED
            ? Urgency.PASSING
            : looksSlower(own) || screeningShowsHarm() ? Urgency.SUSPECT : Urgency.UNDECIDED;
    Integer more = morePairs(next);
    return new Need(
        urgency,
        screens ? Stage.SCREENING : unflagged,
        more == null ? Double.POSITIVE_INFINITY : more);
  }

  /** A pass needs more pairs than a change does, or a head that is only often slow gets through. */
  private Verdict ownVerdict() {
    Verdict timing = rule.verdict(own.shift());
    return timing == Verdict.UNCHANGED && own.size() < Tuning.FEWEST_TO_PASS
        ? Verdict.INCONCLUSIVE
        : timing;
  }

  private Verdict screeningVerdict() {
    Verdict timing = rule.verdict(screening.shift());
    // The control is the one more.
    boolean enough = screening.size() + 1 >= Tuning.FEWEST_TO_PASS;
    return enough && (timing == Verdict.UNCHANGED || timing == Verdict.IMPROVED)
        ? Verdict.UNCHANGED
        : Verdict.INCONCLUSIVE;
  }

  private boolean restsOnScreening() {
    return screening.size() > 1
        && ownVerdict() == Verdict.INCONCLUSIVE
        && !looksSlower(own)
        && !screeningShowsHarm();
  }

  private boolean isScreenedClear() {
    return screeningVerdict() == Verdict.UNCHANGED && rule.rulesOutSlowdown(screening.shift());
  }

  private boolean screeningShowsHarm() {
    return screening.size() > 1
        && looksSlower(screening)
        && (looksSlower(own) || screening.shift().pValue() < TEstimate.TAIL);
  }

  private boolean screeningShowsChange() {
    return screening.size() > 1 && Math.abs(screening.shift().mean()) > rule.limit();
  }

  private boolean looksSlower(PairGroup group) {
    return group.shift().mean() > rule.limit();
  }

  /** The spread of a few pairs says little, so until the first look that is what they lack. */
  private @Nullable Integer morePairs(PairGroup group) {
    if (group.size() < Tuning.FEWEST_PAIRS) {
      return Tuning.FEWEST_PAIRS - group.size();
    }
    return rule.moreSamples(group.shift());
  }

  /** Data outside the jars can differ, so the pairs must agree. */
  private boolean isIdentical() {
    double allowance = Math.min(Tuning.GROSS, rule.limit());
    return !all.isEmpty()
        && series.mayBeIdentical()
        && !all.pairs().stream().allMatch(pair -> pair.logRatio() > allowance)
        && !all.pairs().stream().allMatch(pair -> pair.logRatio() < -allowance)
        && !all.allocatesMore()
        && !all.behavesDifferently();
  }

  /** Times and bytes are those of one group of pairs, and the ratio may be that of another. */
  private Evidence evidence(PairGroup measured, PairGroup compared) {
    boolean hasBytes =
        isWhole
            && (series.id().mode() != JmhMode.SS || measured.pairs().get(0).base().cost() != null);
    return new Evidence(
        series.id(),
        measured.baseNanos(),
        compared.shift(),
        hasBytes ? measured.allocation(Pair::base) : null,
        hasBytes ? measured.allocation(Pair::head) : null,
        measured.size() >= Tuning.FEWEST_PAIRS && measured.allocatesMore(),
        measured.behavesDifferently());
  }

  private PairGroup where(Predicate<Pair> wanted) {
    return new PairGroup(series, all.pairs().stream().filter(wanted).toList());
  }
}
