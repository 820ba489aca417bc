package knapbench.harness.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.results.Obstacle;
import knapbench.harness.round.ForkRound;
import knapbench.harness.round.Measured;
import knapbench.harness.round.ShortCuts;
import org.jspecify.annotations.Nullable;

/** The forks of one case so far, one for each round, and the short cuts that they have earned. */
final class CaseForks {
  private final BenchCase of;
  private final List<ForkRound.Member> forks = new ArrayList<>();
  private @Nullable Obstacle obstacle;
  private @Nullable ForkFailure failure;
  private boolean mayShorten = true;

  CaseForks(BenchCase of) {
    this.of = of;
    obstacle = of.fork().obstacle().orElse(null);
  }

  BenchCase benchCase() {
    return of;
  }

  int rounds() {
    return forks.size();
  }

  boolean isComplete() {
    return failure != null || rounds() >= of.forks();
  }

  Optional<ForkFailure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Gives the case up. Its earlier forks go too, since they are only those that got through. */
  void fail(ForkFailure cause) {
    failure = cause;
    forks.clear();
  }

  Optional<Obstacle> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** How its next fork is measured. */
  ForkRound.Role role() {
    if (obstacle != null) {
      return ForkRound.Role.AS_WRITTEN;
    }
    return forks.isEmpty() ? ForkRound.Role.CONTROL : ForkRound.Role.IN_TURNS;
  }

  /** What its next fork runs. */
  ForkPlan plan() {
    return role() == ForkRound.Role.IN_TURNS && mayShorten ? of.fork().shortened() : of.fork();
  }

  /** Adds a fork, unless it was stopped before its turns, and checks the short cuts again. */
  void add(ForkRound.Member fork) {
    if (failure != null
        || (fork.inTurns().isEmpty() && obstacle == null && fork.obstacle().isEmpty())) {
      return;
    }
    forks.add(fork);
    if (obstacle == null) {
      obstacle = ShortCuts.againstTurns(forks).orElse(null);
      mayShorten &=
          fork.asWritten().stream().allMatch(control -> ShortCuts.wasSteady(control.measurement()));
    }
  }

  void ruleOutTurns(Obstacle reason) {
    obstacle = reason;
  }

  /**
   * Gives up the shorter run if the control's round disagrees with the others.
   *
   * @param rivals whose mean in each round stands for the machine's speed
   */
  void checkShortening(List<CaseForks> rivals) {
    if (failure != null
        || obstacle != null
        || !mayShorten
        || of.fork().shortened().equals(of.fork())) {
      return;
    }
    List<CaseForks> others =
        rivals.stream()
            .filter(one -> !one.equals(this) && one.obstacle == null && one.rounds() >= rounds())
            .toList();
    double[] samples = new double[rounds()];
    Arrays.setAll(
        samples,
        round ->
            logCost(round)
                - others.stream().mapToDouble(other -> other.logCost(round)).average().orElse(0));
    mayShorten = ShortCuts.agrees(samples[0], Arrays.copyOfRange(samples, 1, samples.length));
  }

  /** Whether some forks took a short cut that has since been ruled out. */
  boolean hasDiscredited() {
    return obstacle != null
        ? forks.stream().anyMatch(fork -> fork.asWritten().isEmpty())
        : !mayShorten && measured().stream().anyMatch(this::isShortened);
  }

  /** Discards all but the first round, whose fork ran as written. */
  void keepControl() {
    forks.subList(Math.min(1, rounds()), rounds()).clear();
  }

  /** What each fork gave under the schedule that the case has. */
  List<Measured> measured() {
    return forks.stream()
        .flatMap(fork -> (obstacle == null ? fork.inTurns() : fork.asWritten()).stream())
        .toList();
  }

  boolean isShortened(Measured fork) {
    return !fork.measurement().plan().iterations().equals(of.fork().iterations());
  }

  private double logCost(int round) {
    return measured().get(round).logCost();
  }
}
