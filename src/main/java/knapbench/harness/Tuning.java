package knapbench.harness;

import java.time.Duration;

/** The values that measuring and judging are tuned by, each with its reason. */
public final class Tuning {
  /**
   * One iteration of a turn. JMH needs about a millisecond between iterations, and a shared machine
   * keeps its speed for some hundreds.
   */
  public static final Duration TURN = Duration.ofMillis(20);

  /** An iteration whose author stated no length. Every thread of a crowd gets a core within it. */
  public static final Duration ITERATION = Duration.ofSeconds(1);

  /** A fork's turns are stored as so many iterations, which show whether it was speeding up. */
  public static final int PARTS = 5;

  /**
   * A turn is left out if it waited for a core for this share of its time; a wake-up takes less.
   */
  public static final double MOST_DELAY = 0.1;

  /** However busy the machine, a fork keeps this share of its turns: those that waited least. */
  public static final double FEWEST_TURNS = 0.25;

  /** Pinned threads then move to the next core, since one core can stay slow for a whole run. */
  public static final Duration STAY = Duration.ofMillis(1_500);

  /** More forks would stretch a cycle of turns past the seconds for which a machine is steady. */
  public static final int MOST_LIVE_FORKS = 80;

  /**
   * The log ratio by which a short cut may be shown to move a time. It is less than the forks of a
   * benchmark usually differ by, and it moves all rivals the same way.
   */
  public static final double TOLERANCE = 0.05;

  /** A run makes some hundred checks of short cuts, so each may fail by chance this seldom. */
  public static final double FALSE_CHECK = 0.001;

  /** Two times that lie seconds apart differ by up to this factor through the machine alone. */
  public static final double DRIFT = 1.5;

  /** A thread that ran for less than this share of its time on a free core was waiting. */
  public static final double LEAST_RUNNING = 0.5;

  /** The longest warm-up, as a multiple of the least. Vector code can need several seconds. */
  public static final int LONGEST_WARMUP = 8;

  /** A warm fork has been calm for so long. The system counts processor time in ticks of 10 ms. */
  public static final Duration CALM = Duration.ofMillis(200);

  /** Compilers that ran for more than this share of the time are still at work on the benchmark. */
  public static final double COMPILING = 0.2;

  /** The longest that one compilation is expected to take; the JVM counts it only at its end. */
  public static final Duration COMPILATION = Duration.ofMillis(1_500);

  /** Bytes a nanosecond. Touching 8 MB of new memory a second costs up to 3% on a VM. */
  public static final double GROWTH = 0.008;

  /** Iterations of a warm fork on a busy machine seldom differ by this factor. */
  public static final double FALL = 1.3;

  /** Warm forks differ by up to a third; code that is not compiled yet is many times slower. */
  public static final double LAG = 2;

  /** The share of gates on identical code that may raise an alarm, over the whole suite. */
  public static final double FALSE_ALARMS = 0.05;

  /** The share of gates that may stop measuring, and pass a slowdown of the threshold's size. */
  public static final double MISSES = 0.05;

  /** Fewer pairs say next to nothing about their own spread. */
  public static final int FEWEST_PAIRS = 4;

  /**
   * Pairs of all kinds before a benchmark may pass. A head that is slow in half of its forks looks
   * harmless in so many with a chance of 2%.
   */
  public static final int FEWEST_TO_PASS = 6;

  /** The measured time of a gate's fork. More forks do more for the interval than more time. */
  public static final Duration PAIR_TIME = Duration.ofMillis(600);

  /**
   * The least warm-up and the least measured time of a screening fork. It waits for each
   * compilation and its heap is ready, so it is warm as soon as nothing more is compiled.
   */
  public static final Duration SCREENING = Duration.ofMillis(300);

  /** Code that allocates anyway may vary by this factor, with what the JIT removes. */
  public static final double MORE_BYTES = 1.1;

  /**
   * A head has hung, and is not just slow, if one iteration takes so many times the base's fork.
   */
  public static final int HUNG = 4;

  /** A fork may always take so much longer than expected, for a slow disk or a busy machine. */
  public static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Small families share their rounds up to so many cases, so that all their times compare. */
  public static final int SHARED_ROUND = 20;

  /** A set-up that uses no processor for so long may be waiting for another fork's lock. */
  public static final double BLOCKED_SECONDS = 5;

  /** A benchmark that uses no processor for so long has hung, unless it states a timeout. */
  public static final double IDLE_SECONDS = 60;

  /** A JVM whose threads all wait uses less than this share of a core. */
  public static final double IDLE = 0.05;

  /**
   * A screening fork's least heap. Touching it takes a twentieth of a second, and collections are
   * still seldom.
   */
  public static final long LEAST_HEAP = 128 << 20;

  /** Its heap as a multiple of what is live, which leaves the collector room. */
  public static final int HEAP_ROOM = 4;

  /**
   * A benchmark that looks regressed goes before one that could be settled so many times sooner.
   */
  public static final int SUSPECT_WEIGHT = 4;

  /** The last pair may pass the budget by this share, since stopping it would waste it. */
  public static final double OVERRUN = 0.05;

  /**
   * Identical code is measured on while every pair differs the same way by this log ratio, or by
   * the threshold if that is less.
   */
  public static final double GROSS = Math.log(1.1);

  /** A method that is compiled late, or a class that loads late, allocates about so much once. */
  public static final double ONE_OFF_BYTES = 512;

  /** A cold shot loads its classes, and one more of them takes some kilobytes. */
  public static final double CLASS_BYTES = 64 << 10;

  /** On a small machine, a difference of so many busy cores moves a result. */
  public static final double BUSY_CORES = 0.3;

  /** A kernel may feel a slower machine so many times as much as plain arithmetic does. */
  public static final double SENSITIVITY = 3;

  private Tuning() {}
}
