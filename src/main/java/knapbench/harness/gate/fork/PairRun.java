package knapbench.harness.gate.fork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import knapbench.harness.Tuning;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Forks;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.round.ForkRound;
import org.jspecify.annotations.Nullable;

/** The forks that are run for one pair, within its time limit. Lists of two hold the base first. */
final class PairRun {
  private final List<Forks> sides;
  private final long memory;
  private final TimeLimit limit;
  private final long started = System.nanoTime();
  private boolean departed;
  private int running;

  /** What the base's fork took in the latest attempt; NaN if it has not finished. */
  private double baseSeconds = Double.NaN;

  PairRun(List<Forks> sides, long memory, TimeLimit limit) {
    this.sides = sides;
    this.memory = memory;
    this.limit = limit;
  }

  /**
   * One attempt at the pair.
   *
   * @param earlier the pairs before it, by which the sides alternate
   */
  List<ForkRound.Member> measure(
      List<ForkPlan> plans, Stage stage, boolean mayTakeTurns, int earlier) throws ForkFailure {
    boolean isControl = stage == Stage.BRIEF || stage == Stage.CONTROL;
    ForkRound.Role role =
        !mayTakeTurns
            ? ForkRound.Role.AS_WRITTEN
            : isControl ? ForkRound.Role.CONTROL : ForkRound.Role.IN_TURNS;
    baseSeconds = Double.NaN;
    ForkRound round = new ForkRound(memory, done -> {});
    try (round) {
      List<ForkRound.Member> both = new ArrayList<>();
      if (stage == Stage.SCREENING
          && Runtime.getRuntime().availableProcessors() >= 2 * plans.get(0).id().threads()) {
        both.addAll(round.addAtOnce(sides, plans, left()));
      } else {
        for (int side : earlier % 2 == 0 || isControl ? List.of(0, 1) : List.of(1, 0)) {
          both.add(Math.min(side, both.size()), add(round, side, plans.get(side), role));
        }
      }
      round.finish();
      return both;
    } finally {
      departed = round.departedFromWritten();
    }
  }

  /** Whether the latest attempt ended in a step that was not as written. */
  boolean departedFromWritten() {
    return departed;
  }

  /** What a fork's failure as written means, once the other side has been tried too. */
  Crash crash(ForkFailure failure, List<ForkPlan> plans) {
    ForkFailure base = running == 0 ? failure : null;
    ForkFailure head = running == 1 ? failure : null;
    if (running == 0) {
      head = alone(1, plans.get(1)).orElse(null);
    } else if (Double.isNaN(baseSeconds)) {
      base = alone(0, plans.get(0)).orElse(null);
      // Now that the base's time is known, the head gets what a slow one would need.
      head = base == null && isStuck(failure) ? alone(1, plans.get(1)).orElse(failure) : failure;
    }
    boolean headHung = base == null && is(head, ForkFailure.Kind.HUNG);
    Cause fault = (isStuck(base) || isStuck(head)) && !headHung ? Cause.STUCK : Cause.CRASH;
    return new Crash(
        base == null ? null : base.getMessage(),
        head == null ? null : head.getMessage(),
        is(base, ForkFailure.Kind.SETUP) || is(head, ForkFailure.Kind.SETUP) ? Cause.SETUP : fault,
        seconds());
  }

  /** Runs a benchmark that only the head has, and returns the seconds taken. */
  double tryHead(ForkPlan plan) throws Crash {
    ForkFailure failure = alone(1, plan).orElse(null);
    if (failure != null) {
      Cause fault = is(failure, ForkFailure.Kind.SETUP) ? Cause.SETUP : Cause.CRASH;
      throw new Crash(
          null, failure.getMessage(), isStuck(failure) ? Cause.STUCK : fault, seconds());
    }
    return seconds();
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private Optional<ForkFailure> alone(int side, ForkPlan plan) {
    try (ForkRound round = new ForkRound(memory, done -> {})) {
      add(round, side, plan, ForkRound.Role.AS_WRITTEN);
      return Optional.empty();
    } catch (ForkFailure failure) {
      return Optional.of(failure);
    }
  }

  private ForkRound.Member add(ForkRound round, int side, ForkPlan plan, ForkRound.Role role)
      throws ForkFailure {
    running = side;
    double before = seconds();
    ForkRound.Member member =
        round.add(sides.get(side), plan, role, side == 1 ? forHead(plan) : left());
    baseSeconds = side == 0 ? seconds() - before : baseSeconds;
    return member;
  }

  /** However small its share of the budget, a head may stall for long enough to count as hung. */
  private TimeLimit forHead(ForkPlan plan) {
    if (Double.isNaN(baseSeconds)) {
      return left();
    }
    double patience = Tuning.HUNG * baseSeconds + (double) Tuning.PATIENCE.toSeconds();
    double stalled = Math.max(patience, limit.stalled() / 4);
    double planned = (double) plan.iterations().total().toSeconds();
    return new TimeLimit(stalled, Math.max(left().overall(), stalled + planned + baseSeconds));
  }

  /** A second attempt, or the other side after a failure, still gets the time to show itself. */
  private TimeLimit left() {
    return new TimeLimit(
        limit.stalled(), Math.max(limit.overall() - seconds(), limit.overall() / 2));
  }

  private static boolean isStuck(@Nullable ForkFailure failure) {
    return is(failure, ForkFailure.Kind.HUNG) || is(failure, ForkFailure.Kind.LATE);
  }

  private static boolean is(@Nullable ForkFailure failure, ForkFailure.Kind kind) {
    return failure != null && failure.kind() == kind;
  }
}
