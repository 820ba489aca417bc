package knapbench.harness.round;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import knapbench.harness.Tuning;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;

/**
 * Warm forks take short turns in random order, so that the machine's drift touches all alike.
 * Benchmarks of one thread all run on the same core.
 *
 * <p>A turn is one iteration, or in half of the cycles two. The first of two follows a pause and
 * the second does not, while both meet the same machine. Their ratio thus shows what a pause does.
 */
final class InTurns {
  /** The turns of one fork. */
  static final class Taken {
    final Fork fork;
    final List<Iteration> all = new ArrayList<>();

    /** For each turn of two iterations, the log ratio of the first's time to the second's. */
    final List<Double> pauseEffects = new ArrayList<>();

    private final double wanted;
    private double had;
    private int counted;
    private double growing;

    Taken(Fork fork, Duration time) {
      this.fork = fork;
      wanted = (double) time.toNanos();
    }

    /** The quiet turns, as so many of JMH's iterations. */
    Measurement measurement() throws ForkFailure {
      List<Iteration> kept = quiet(all);
      int parts = Math.min(Tuning.PARTS, kept.size());
      return fork.measurement(
          all,
          IntStream.range(0, parts)
              .mapToObj(i -> kept.subList(i * kept.size() / parts, (i + 1) * kept.size() / parts))
              .toList());
    }

    private void take(int iterations) throws ForkFailure {
      List<Iteration> turn = new ArrayList<>();
      while (turn.size() < iterations) {
        turn.add(fork.runTurn());
      }
      all.addAll(turn);
      for (Iteration one : turn) {
        // A growing heap is still warming up, so its turns are made again for as long as that may
        // last.
        if (one.heapGrew() && growing < (double) fork.plan().timing().longestWarmup().toNanos()) {
          growing += one.length();
        } else {
          had += one.length();
          counted++;
        }
      }
      if (iterations > 1 && turn.stream().noneMatch(Iteration::heapGrew)) {
        // A busy machine must not leave the check without data, and hardly moves processor time.
        ToDoubleFunction<Iteration> time =
            turn.stream().allMatch(one -> disturbance(one) <= 1)
                ? Iteration::nanosPerOp
                : one -> (double) one.usage().loop().processorTime() / one.ops();
        double effect = Math.log(time.applyAsDouble(turn.get(0)) / time.applyAsDouble(turn.get(1)));
        if (Double.isFinite(effect)) {
          pauseEffects.add(effect);
        }
      }
    }

    /** The share that is done. Long invocations still get a turn for each part. */
    private double done() {
      return Math.min(had / wanted, (double) counted / Tuning.PARTS);
    }
  }

  private final Random random = new Random();

  /**
   * Measures each fork for its time, and leaves it parked.
   *
   * @param afterCycle hears what share is done, while all forks are parked
   */
  void measure(List<Taken> taken, DoubleConsumer afterCycle) throws ForkFailure {
    List<Fork> forks = taken.stream().map(one -> one.fork).toList();
    List<Taken> order = new ArrayList<>(taken);
    int core = random.nextInt();
    long pinned = System.nanoTime() - Tuning.STAY.toNanos();
    for (double done = 0; done < 1; ) {
      if (System.nanoTime() - pinned >= Tuning.STAY.toNanos()) {
        Pinning.pin(forks, core++);
        pinned = System.nanoTime();
      }
      Collections.shuffle(order, random);
      int iterations = 1 + random.nextInt(2);
      // A fork of few, long turns sits cycles out, so that its turns are spread over them all.
      double reach = done + taken.stream().mapToDouble(InTurns::step).min().orElseThrow();
      for (Taken next : order) {
        if (next.done() <= reach && next.done() < 1 + step(next)) {
          next.take(iterations);
        }
      }
      done = taken.stream().mapToDouble(Taken::done).min().orElseThrow();
      afterCycle.accept(Math.min(1, done));
    }
  }

  /** The share of a fork's time that the longest usual turn takes. */
  private static double step(Taken of) {
    return 2.0 * (double) Tuning.TURN.toNanos() / of.wanted;
  }

  /**
   * In order, the turns that had their cores and whose heap did not grow. None is left out for
   * being slow, or collections and periodic work would drop out of the cost.
   */
  static List<Iteration> quiet(List<Iteration> turns) {
    List<Iteration> steady = turns.stream().filter(turn -> !turn.heapGrew()).toList();
    List<Iteration> warm = steady.size() < Tuning.PARTS ? turns : steady;
    double[] sorted = warm.stream().mapToDouble(InTurns::disturbance).sorted().toArray();
    double limit = Math.max(1, sorted[(int) (Tuning.FEWEST_TURNS * sorted.length)]);
    return warm.stream().filter(turn -> disturbance(turn) <= limit).toList();
  }

  /** Above 1 for a turn that waited for too long. */
  private static double disturbance(Iteration turn) {
    // Under -Xbatch a thread waits for each compilation, and a method that runs seldom has a late
    // one.
    double forCompiler = turn.usage().compileTime() > 0 ? turn.waited() / turn.length() : 0;
    return (turn.delayShare() + forCompiler) / Tuning.MOST_DELAY;
  }
}
