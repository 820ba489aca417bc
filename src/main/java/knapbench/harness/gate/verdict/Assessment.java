package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import knapbench.harness.gate.verdict.Judge.Need;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/** What the pairs so far say of one result: a benchmark, or one member of a group. */
final class Assessment {
  /** Bytes an iteration by which the harness's share varies. */
  private static final double SLACK = 512;

  /**
   * Identical code is measured on while every pair differs the same way by this log ratio, or by
   * the threshold if that is less.
   */
  private static final double GROSS = Math.log(1.1);

  private final Series series;
  private final TimingRule rule;
  private final boolean hasBytes;
  private final Optional<TwoLevels> levels;
  private final List<Pair> counted;

  private Assessment(Series series, TimingRule rule, boolean hasBytes) {
    this.series = series;
    this.rule = rule;
    this.hasBytes = hasBytes;
    levels = TwoLevels.in(series.counted());
    counted = levels.map(TwoLevels::like).orElseGet(series::counted);
  }

  static Assessment ofWhole(Series series, TimingRule rule) {
    return new Assessment(series, rule, series.id().mode() != JmhMode.SS);
  }

  static Assessment ofMember(Series group, String name, TimingRule rule) {
    return new Assessment(group.member(name), rule, false);
  }

  Change verdict() {
    if (isIdentical()) {
      List<Pair> pairs = counted.isEmpty() ? series.pairs() : counted;
      Change change =
          evidence(pairs)
              .change(
                  Verdict.UNCHANGED,
                  Cause.IDENTICAL,
                  null,
                  "identical: the same classes, resources, settings and JVM");
      return change.restingOn(describe(pairs, null));
    }
    if (counted.isEmpty()) {
      return Change.unmeasured(
          series.id(), Verdict.INCONCLUSIVE, Cause.TIME, "not measured in the time");
    }
    Evidence evidence = evidence(counted);
    boolean cold =
        series.id().mode() != JmhMode.SS && counted.stream().anyMatch(Pair::isStillSpeedingUp);
    return measuredVerdict(evidence)
        .noting(levels.map(TwoLevels::inWords).orElse(""))
        .noting(cold ? "a fork was still speeding up; raise --warmup" : "")
        .restingOn(describe(series.counted(), rule.detectable(evidence.shift())));
  }

  Need need() {
    if (isIdentical()) {
      return Need.NOTHING;
    }
    if (counted.isEmpty()) {
      return Need.EVIDENCE;
    }
    Evidence evidence = evidence(counted);
    Verdict timing = rule.verdict(evidence.shift());
    if (evidence.allocatesMore() || timing == Verdict.REGRESSED || timing == Verdict.IMPROVED) {
      return series.hasWarmestPair() ? Need.NOTHING : Need.CONFIRMATION;
    }
    if (timing == Verdict.UNCHANGED) {
      return rule.rulesOutSlowdown(evidence.shift()) ? Need.NOTHING : Need.STRONGER_EVIDENCE;
    }
    return evidence.shift().mean() > rule.limit() || allocatesMore(counted)
        ? Need.EVIDENCE_OF_HARM
        : Need.EVIDENCE;
  }

  /** The spread of a few pairs says little, so until the first look that is what they lack. */
  double pairsToSettle() {
    if (counted.size() < TimingRule.FEWEST_PAIRS) {
      return TimingRule.FEWEST_PAIRS - counted.size();
    }
    Integer more = rule.moreSamples(evidence(counted).shift());
    return more == null ? Double.POSITIVE_INFINITY : more;
  }

  /**
   * Whether the change still shows with one more pair, of a long warm-up. In time it does not if
   * that pair shows less than half, and falls short by more than two standard deviations of a pair.
   */
  boolean isBorneOutBy(Assessment later) {
    Evidence evidence = evidence(counted);
    if (evidence.allocatesMore()) {
      return allocatesMore(later.counted);
    }
    TEstimate shift = evidence.shift();
    List<Pair> all = later.series.counted();
    double warm = all.get(all.size() - 1).logRatio();
    return warm / shift.mean() > 0.5 || Math.abs(warm - shift.mean()) < 2 * shift.deviation();
  }

  /** Data outside the jars can differ, so the pairs must agree. One that was set aside will do. */
  private boolean isIdentical() {
    List<Pair> all = series.pairs();
    double allowance = Math.min(GROSS, rule.limit());
    return !all.isEmpty()
        && all.stream().allMatch(Pair::identical)
        && !all.stream().allMatch(pair -> pair.logRatio() > allowance)
        && !all.stream().allMatch(pair -> pair.logRatio() < -allowance)
        && !allocatesMore(all)
        && !evidence(all).behavesDifferently();
  }

  private Change measuredVerdict(Evidence evidence) {
    Change change = evidence.verdict(rule);
    if (change.cause() == Cause.ALLOCATION && counted.stream().anyMatch(Pair::invocationFixture)) {
      return evidence.change(
          Verdict.INCONCLUSIVE,
          Cause.ALLOCATION,
          null,
          "it allocates more, but perhaps only in a fixture that runs for each invocation");
    }
    if (need() == Need.CONFIRMATION) {
      return change.noting("no time was left to confirm it with a long warm-up");
    }
    return !evidence.allocatesMore() && allocatesMore(counted)
        ? change.noting("it may allocate more")
        : change;
  }

  private static Change.Pairs describe(List<Pair> pairs, @Nullable Double detectable) {
    List<Double> ratios = pairs.stream().map(pair -> Math.exp(pair.logRatio())).toList();
    return new Change.Pairs(
        ratios, detectable, pairs.get(0).base().jvm(), pairs.get(0).head().jvm());
  }

  private Evidence evidence(List<Pair> pairs) {
    Optional<Long> base = checksum(pairs, Pair::base);
    Optional<Long> head = checksum(pairs, Pair::head);
    return new Evidence(
        series.id(),
        Math.exp(TEstimate.trimmed(pairs.stream().mapToDouble(Pair::logBaseCost).toArray()).mean()),
        TEstimate.trimmed(pairs.stream().mapToDouble(Pair::logRatio).toArray()),
        hasBytes ? Allocation.typical(allocations(pairs, Pair::base)) : null,
        hasBytes ? Allocation.typical(allocations(pairs, Pair::head)) : null,
        pairs.size() >= TimingRule.FEWEST_PAIRS && allocatesMore(pairs),
        base.isPresent() && head.isPresent() && !base.equals(head));
  }

  private boolean allocatesMore(List<Pair> pairs) {
    Allocation base = Allocation.typical(allocations(pairs, Pair::base));
    double slack = Allocation.slack(series.id(), SLACK);
    return pairs.stream()
        .allMatch(pair -> pair.head().allocation().exceeds(base.times(shiftOfMix(pair)), slack));
  }

  /** A group's bytes may all be those of the member whose share of the operations grew most. */
  private double shiftOfMix(Pair pair) {
    return series.memberNames().stream()
        .mapToDouble(member -> pair.head().shareOf(member) / pair.base().shareOf(member))
        .reduce(1, Math::max);
  }

  private static List<Allocation> allocations(List<Pair> pairs, Function<Pair, ForkResult> side) {
    return pairs.stream().map(side).map(ForkResult::allocation).toList();
  }

  /** The checksum of a side, if all its forks agree on one. */
  private static Optional<Long> checksum(List<Pair> pairs, Function<Pair, ForkResult> side) {
    Long first = side.apply(pairs.get(0)).checksum();
    return pairs.stream().allMatch(pair -> Objects.equals(side.apply(pair).checksum(), first))
        ? Optional.ofNullable(first)
        : Optional.empty();
  }
}
