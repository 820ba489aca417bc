package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Forks take short turns in random order, so that the machine's drift touches all alike. A turn is
 * one JMH iteration. Benchmarks of one thread all run on the same core.
 */
public final class InTurns implements Schedule {
  /** The time for which a fork may run on while its heap grows, in all; in nanoseconds. */
  private static final double MOST_GROWTH = 10e9;

  /**
   * The pinned threads move to the next core after so many nanoseconds. One core can stay slow for
   * a whole run, and forks that are not pinned meet them all.
   */
  private static final long STAY = 1_500_000_000;

  private final Random random = new Random();
  private final DoubleConsumer afterCycle;

  /**
   * After each cycle of turns, tells what share of them is done. All forks are parked meanwhile.
   */
  public InTurns(DoubleConsumer afterCycle) {
    this.afterCycle = afterCycle;
  }

  @Override
  public List<Measurement> measure(List<Fork> forks, Function<Fork, Duration> time)
      throws ForkFailure {
    int core = random.nextInt();
    long pinned = System.nanoTime() - STAY;
    double[] growing = new double[forks.size()];
    int[] wanted = forks.stream().mapToInt(fork -> turns(fork, time.apply(fork))).toArray();
    int cycles = IntStream.of(wanted).max().orElse(0);
    List<QuietTurns.Turn> taken = new ArrayList<>();
    List<Integer> order = new ArrayList<>(IntStream.range(0, forks.size()).boxed().toList());
    for (int cycle = 0; cycle < cycles; cycle++) {
      if (System.nanoTime() - pinned >= STAY) {
        Pinning.pin(forks, core++);
        pinned = System.nanoTime();
      }
      Collections.shuffle(order, random);
      for (int fork : order) {
        // A fork of few, long turns has them spread evenly over the cycles.
        if ((cycle + 1L) * wanted[fork] / cycles > (long) cycle * wanted[fork] / cycles) {
          Iteration turn = forks.get(fork).run();
          while (turn.heapGrew() && growing[fork] < MOST_GROWTH) {
            growing[fork] += turn.length();
            turn = forks.get(fork).run();
          }
          taken.add(new QuietTurns.Turn(fork, turn));
        }
      }
      afterCycle.accept((cycle + 1.0) / cycles);
    }
    QuietTurns quiet = new QuietTurns(taken, forks.size());
    List<Measurement> measurements = new ArrayList<>();
    for (int fork = 0; fork < forks.size(); fork++) {
      measurements.add(forks.get(fork).measurement(quiet.all(fork), quiet.of(fork)));
    }
    return measurements;
  }

  private static int turns(Fork fork, Duration time) {
    List<Iteration> end = Warmup.end(fork.warmup());
    double length = Iteration.sum(end, Iteration::length) / end.size();
    return (int) Math.max(Alone.FEWEST_ITERATIONS, Math.round((double) time.toNanos() / length));
  }
}
