package knapbench.harness.fork;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.api.Test;

/** Made-up turns on a machine that is 50% slower for a second or so at a time. */
class QuietTurnsTest {
  private static final int CYCLES = 120;

  private final Random random = new Random(1);

  @Test
  void forksThatMeetDifferentMomentsGetTheirTrueCosts() {
    QuietTurns quiet = turns(6, (fork, slowdown) -> (100 + 10 * fork) * slowdown);

    for (int fork = 0; fork < 6; fork++) {
      assertThat(cost(quiet, fork)).isCloseTo(100 + 10 * fork, withinPercentage(2));
      assertThat(Iteration.nanosPerOp(quiet.all(fork))).isGreaterThan(1.1 * cost(quiet, fork));
    }
  }

  @Test
  void twoForksAreEnough() {
    QuietTurns quiet = turns(2, (fork, slowdown) -> (100 + 3 * fork) * slowdown);

    assertThat(cost(quiet, 1) / cost(quiet, 0)).isCloseTo(1.03, within(0.01));
  }

  @Test
  void periodicWorkStaysInTheCost() {
    AtomicInteger own = new AtomicInteger();
    QuietTurns quiet =
        turns(
            6,
            (fork, slowdown) ->
                (fork == 0 && own.incrementAndGet() % 4 == 0 ? 400 : 100) * slowdown);

    // Three turns of 100 ns and one of 400, all equally long.
    assertThat(cost(quiet, 0) / cost(quiet, 1)).isCloseTo(4 / 3.25, withinPercentage(3));
  }

  @Test
  void codeThatDoesNotFeelTheMachineIsNotMadeFasterThanItRan() {
    List<QuietTurns.Turn> turns = taken(6, (fork, slowdown) -> fork == 0 ? 100 : 100 * slowdown);
    BenchmarkId other = new BenchmarkId("a.B.sleeps", JmhMode.AVGT, 1, Map.of());
    ForkPlan sleeps = ForkPlan.of(other, MadeUpIterations.PLAN.entry(), ForkPlan.TURN);
    turns.replaceAll(
        turn ->
            turn.fork() == 0 ? new QuietTurns.Turn(0, changed(turn.iteration(), sleeps, 0)) : turn);

    assertThat(cost(new QuietTurns(turns, 6), 0)).isCloseTo(100, withinPercentage(3));
  }

  @Test
  void turnsThatWaitedForACoreOrGrewTheHeapAreNotCounted() {
    List<QuietTurns.Turn> turns = taken(3, (fork, slowdown) -> 100);
    Iteration waited = changed(calm(200), MadeUpIterations.PLAN, MadeUpIterations.NANOS / 2);
    for (int i = 0; i < 40; i++) {
      turns.add(
          7 * i,
          new QuietTurns.Turn(
              0, i % 2 == 0 ? waited : MadeUpIterations.of(900, 8 << 20, 8 << 20, 0, 0)));
    }
    QuietTurns quiet = new QuietTurns(turns, 3);

    assertThat(quiet.of(0)).hasSize(CYCLES);
    assertThat(cost(quiet, 0)).isCloseTo(100, withinPercentage(2));
  }

  private static Iteration changed(Iteration one, ForkPlan plan, long delay) {
    return new Iteration(plan, one.unit(), one.asked(), one.report(), 0, delay, 1);
  }

  private static double cost(QuietTurns quiet, int fork) {
    return Iteration.nanosPerOp(quiet.of(fork));
  }

  private QuietTurns turns(int forks, DoubleBinaryOperator cost) {
    return new QuietTurns(taken(forks, cost), forks);
  }

  private List<QuietTurns.Turn> taken(int forks, DoubleBinaryOperator cost) {
    List<QuietTurns.Turn> turns = new ArrayList<>();
    List<Integer> order = new ArrayList<>(IntStream.range(0, forks).boxed().toList());
    boolean busy = false;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Collections.shuffle(order, random);
      for (int fork : order) {
        busy ^= random.nextInt(30) == 0;
        double nanos =
            cost.applyAsDouble(fork, busy ? 1.5 : 1) * Math.exp(0.01 * random.nextGaussian());
        turns.add(new QuietTurns.Turn(fork, calm(nanos)));
      }
    }
    return turns;
  }
}
