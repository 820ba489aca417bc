package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import knapbench.harness.results.Schedule;
import knapbench.harness.results.Settling;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/**
 * Some pairs of one benchmark that were measured alike, and what they show together.
 *
 * @param series all pairs, for the benchmark's name and members
 */
record PairGroup(Series series, List<Pair> pairs) {
  /** Bytes an iteration by which the harness's share varies in files up to release 1.2.0. */
  private static final double SLACK = 512;

  int size() {
    return pairs.size();
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** The head's log cost less the base's. */
  TEstimate shift() {
    return TEstimate.overRounds(
        pairs.stream().mapToDouble(pair -> pair.base().logCost()).toArray(),
        pairs.stream().mapToDouble(pair -> pair.head().logCost()).toArray());
  }

  double baseNanos() {
    return Math.exp(TEstimate.of(pairs.stream().mapToDouble(Pair::logBaseCost).toArray()).mean());
  }

  Allocation allocation(Function<Pair, ForkResult> side) {
    return Allocation.typical(pairs.stream().map(side).map(ForkResult::allocation).toList());
  }

  /** Whether every fork of the head allocates more than the base's typical one. */
  boolean allocatesMore() {
    return !isEmpty() && pairs.stream().allMatch(this::allocatesMore);
  }

  /** Whether each side has a steady checksum, and the two differ. */
  boolean behavesDifferently() {
    Optional<Long> base = checksum(Pair::base);
    Optional<Long> head = checksum(Pair::head);
    return base.isPresent() && head.isPresent() && !base.equals(head);
  }

  /** Whether most forks of a side got faster while they were measured. */
  boolean wasSpeedingUp() {
    return Stream.<Function<Pair, ForkResult>>of(Pair::base, Pair::head)
        .map(side -> pairs.stream().map(side).filter(f -> Settling.stillFalling(f.nanosPerOp())))
        .anyMatch(falling -> 2 * falling.count() > size());
  }

  Change.Pairs describe(@Nullable Double detectable) {
    return new Change.Pairs(
        pairs.stream().map(pair -> Math.exp(pair.logRatio())).toList(),
        detectable,
        pairs.get(0).base().jvm(),
        pairs.get(0).head().jvm(),
        series.obstacle().orElse(null),
        pairs.get(0).recipe().pairing() == Pairing.ALONE ? Schedule.AS_WRITTEN : Schedule.IN_TURNS,
        pairs.get(0).recipe().stage() == Stage.SCREENING,
        series.headsBenchmark());
  }

  private boolean allocatesMore(Pair pair) {
    Allocation head = pair.head().allocation();
    double slack =
        pair.head().cost() == null ? Allocation.slack(series.id(), SLACK) : head.slack(series.id());
    return head.exceeds(allocation(Pair::base).times(shiftOfMix(pair)), slack);
  }

  /** A group's bytes may all be those of the member whose share of the operations grew most. */
  private double shiftOfMix(Pair pair) {
    return series.memberNames().stream()
        .mapToDouble(member -> pair.head().shareOf(member) / pair.base().shareOf(member))
        .reduce(1, Math::max);
  }

  /** The checksum of a side, if all its forks agree on one. */
  private Optional<Long> checksum(Function<Pair, ForkResult> side) {
    Long first = side.apply(pairs.get(0)).checksum();
    return pairs.stream().allMatch(pair -> Objects.equals(side.apply(pair).checksum(), first))
        ? Optional.ofNullable(first)
        : Optional.empty();
  }
}
