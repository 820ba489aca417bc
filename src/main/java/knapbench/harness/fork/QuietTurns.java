package knapbench.harness.fork;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Takes the machine's noise out of the turns of some forks.
 *
 * <p>A turn is never judged by its own time, or collections and periodic work would drop out of the
 * cost. It is quiet if its threads had their cores, and the turns of other forks just before and
 * after it were not far slower than usual. Those neighbours also give the machine's pace at that
 * moment, by which each quiet turn is scaled to the machine's usual best.
 */
final class QuietTurns {
  /** One turn of the fork with this index. */
  record Turn(int fork, Iteration iteration) {}

  /** A turn is not quiet if its threads waited for a core for more than this share of it. */
  private static final double MOST_DELAY = 0.1;

  /** Nor if its neighbours were slower than the usual best by more than this log ratio. */
  private static final double MOST_SLOWDOWN = Math.log(1.75);

  /** However busy the machine, each fork keeps its quietest turns, one in so many. */
  private static final int KEPT_ONE_IN = 4;

  private static final int NEIGHBOURS_A_SIDE = 2;

  /** The machine's usual best is the pace that this share of the turns reach. */
  private static final double BEST = 0.1;

  private static final int POLISHES = 8;

  /** A slower and a faster half whose paces differ by less, as a log ratio, show no slope. */
  private static final double LEAST_SPREAD = 0.1;

  /** Noise moves an estimated slope by about so much, so only what passes that is believed. */
  private static final double SLOPE_NOISE = 0.3;

  /** A turn with what its neighbours tell. Costs and paces are logarithms. */
  private static final class Judged {
    final Turn turn;
    final double cost;
    List<Judged> neighbours = List.of();
    double pace;

    Judged(Turn turn) {
      this.turn = turn;
      cost = Math.log(turn.iteration().nanosPerOp());
    }

    double delay() {
      return (double) turn.iteration().delay()
          / (double) Math.max(1, turn.iteration().usage().time());
    }
  }

  private final List<Turn> turns;
  private final List<List<Judged>> undelayed = new ArrayList<>();

  /** By fork, the logarithm of its cost at a pace of zero. */
  private final double[] levels;

  private final double bestPace;

  /** For turns in the order taken, with at least one of each fork. */
  QuietTurns(List<Turn> turns, int forks) {
    this.turns = turns;
    List<Judged> all = turns.stream().map(Judged::new).toList();
    for (int fork = 0; fork < forks; fork++) {
      undelayed.add(quietest(withoutGrowth(all, fork), one -> one.delay() / MOST_DELAY));
    }
    Set<Judged> kept = undelayed.stream().flatMap(List::stream).collect(Collectors.toSet());
    List<Judged> sequence = all.stream().filter(kept::contains).toList();
    findNeighbours(sequence);
    levels = undelayed.stream().mapToDouble(own -> quantile(own, one -> one.cost, 0.5)).toArray();
    polish(sequence);
    bestPace = quantile(sequence, one -> one.pace, BEST);
  }

  /** All turns of a fork, as they were. */
  List<Iteration> all(int fork) {
    return turns.stream().filter(turn -> turn.fork() == fork).map(Turn::iteration).toList();
  }

  /** Its quiet turns, scaled. */
  List<Iteration> of(int fork) {
    double slope = slope(fork);
    return quietest(undelayed.get(fork), one -> (one.pace - bestPace) / MOST_SLOWDOWN).stream()
        .map(one -> one.turn.iteration().scaled(Math.exp(slope * (bestPace - one.pace))))
        .toList();
  }

  /** A fork's turns, without those in which its heap grew unless that is most of them. */
  private static List<Judged> withoutGrowth(List<Judged> all, int fork) {
    List<Judged> own = all.stream().filter(one -> one.turn.fork() == fork).toList();
    List<Judged> steady = own.stream().filter(one -> !one.turn.iteration().heapGrew()).toList();
    return steady.size() * KEPT_ONE_IN >= own.size() ? steady : own;
  }

  /** In order, the turns whose noise is at most 1, or else the quietest that must be kept. */
  private static List<Judged> quietest(List<Judged> own, ToDoubleFunction<Judged> noise) {
    double least = Math.max(1.0 / KEPT_ONE_IN, (double) Alone.FEWEST_ITERATIONS / own.size());
    double limit = Math.max(1, quantile(own, noise, Math.min(1, least)));
    return own.stream().filter(one -> !(noise.applyAsDouble(one) > limit)).toList();
  }

  /** Forks of one thread run on the same core, so where there are two, only they tell its pace. */
  private static void findNeighbours(List<Judged> sequence) {
    Predicate<Judged> single = one -> one.turn.iteration().plan().mayBePinned();
    boolean enough =
        sequence.stream().filter(single).map(one -> one.turn.fork()).distinct().count() > 1;
    for (int i = 0; i < sequence.size(); i++) {
      Judged own = sequence.get(i);
      own.neighbours = new ArrayList<>();
      for (int step : new int[] {-1, 1}) {
        // A long turn meets several moods of the machine, and so must its neighbours.
        double wanted = own.turn.iteration().length() / 2;
        for (int at = i + step, found = 0;
            at >= 0 && at < sequence.size() && (found < NEIGHBOURS_A_SIDE || wanted > 0);
            at += step) {
          Judged other = sequence.get(at);
          if (other.turn.fork() != own.turn.fork() && (!enough || single.test(other))) {
            own.neighbours.add(other);
            wanted -= other.turn.iteration().length();
            found++;
          }
        }
      }
    }
  }

  /**
   * Tukey's median polish: fits each turn's cost as its fork's level plus the machine's pace. Half
   * steps keep two forks from swapping their errors for ever.
   */
  private void polish(List<Judged> sequence) {
    for (int round = 0; round < POLISHES; round++) {
      for (Judged one : sequence) {
        one.pace = one.neighbours.isEmpty() ? 0 : trimmedMean(one.neighbours, this::residual);
      }
      for (int fork = 0; fork < levels.length; fork++) {
        levels[fork] =
            (levels[fork] + quantile(undelayed.get(fork), one -> one.cost - one.pace, 0.5)) / 2;
      }
    }
  }

  private double residual(Judged one) {
    return one.cost - levels[one.turn.fork()];
  }

  /**
   * How strongly a fork's benchmark feels the pace; 1 unless its turns clearly say otherwise. A
   * chain of dependent steps, or a sleep, hardly feels a busy machine.
   */
  private double slope(int fork) {
    ForkPlan plan = undelayed.get(fork).get(0).turn.iteration().plan();
    List<Judged> byPace =
        undelayed.stream()
            .flatMap(List::stream)
            .filter(one -> one.turn.iteration().plan().id().equals(plan.id()))
            .sorted(Comparator.comparingDouble(one -> one.pace))
            .toList();
    // A pace tells of one core, and a short series of nothing.
    if (!plan.mayBePinned() || byPace.size() < 10 * Alone.FEWEST_ITERATIONS) {
      return 1;
    }
    List<Judged> fast = byPace.subList(0, byPace.size() / 2);
    List<Judged> slow = byPace.subList(byPace.size() / 2, byPace.size());
    double spread = trimmedMean(slow, one -> one.pace) - trimmedMean(fast, one -> one.pace);
    double slope = (trimmedMean(slow, this::residual) - trimmedMean(fast, this::residual)) / spread;
    double excess = Math.min(1, Math.abs(slope - 1)) - SLOPE_NOISE;
    return spread > LEAST_SPREAD && excess > 0
        ? 1 + Math.copySign(excess / (1 - SLOPE_NOISE), slope - 1)
        : 1;
  }

  /** Without the lowest and the highest quarter. */
  private static double trimmedMean(List<Judged> some, ToDoubleFunction<Judged> value) {
    int trim = (some.size() + 1) / 4;
    return some.stream()
        .mapToDouble(value)
        .sorted()
        .skip(trim)
        .limit(some.size() - 2L * trim)
        .average()
        .orElseThrow();
  }

  private static double quantile(List<Judged> some, ToDoubleFunction<Judged> value, double share) {
    double[] sorted = some.stream().mapToDouble(value).sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
