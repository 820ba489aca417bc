package knapbench.benchmark.suite;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.Names;
import knapbench.algorithm.Algorithm;
import knapbench.harness.bench.Repetition;

/** The suites of {@code bench}. A parameter that an entry leaves out has its {@code @Param}s. */
public enum Suite {
  /** MOEO_WCD and NSGA-II at three sizes; at 100 items also on two threads, and the others. */
  QUICK,
  /** Every algorithm across items, knapsacks, populations and presets. */
  FULL,
  /** The parts of a generation alone, each beside its scalar path or its baseline. */
  KERNELS,
  /** Independent runs side by side, a compute-only control, and one run split over threads. */
  SCALING,
  /** Other libraries and plain versions beside ours. Needs the Maven profile {@code peers}. */
  PEERS;

  private static final Repetition BRIEF = Repetition.of(3, 0.25, 0.5);
  private static final Repetition QUICKLY = Repetition.of(4, 1, 0.7);
  private static final Repetition KERNEL = Repetition.of(3, 1, 1);

  private static final Repetition LONG = Repetition.of(3, 2, 1.5);

  /** The closest race. Code that allocates differs more from fork to fork. */
  private static final Repetition RIVAL = Repetition.of(8, 2, 1.5);

  private static final Repetition MAIN = Repetition.of(8, 1, 1.5);

  private static final String SMALL = "Q1";
  private static final String MEDIUM = "uncorrelated-100x5";
  private static final String LARGE = "uncorrelated-1000x5";
  private static final String HUGE = "uncorrelated-10000x5";

  private static final ParameterGrid FLOOR = ParameterGrid.of("ControlBenchmark.nothing", BRIEF);
  private static final ParameterGrid RUNS = ParameterGrid.of("SearchBenchmark.run", LONG);
  private static final ParameterGrid TWO_ALGORITHMS = RUNS.with("algorithm", "moeo-wcd", "nsga2");
  private static final ParameterGrid MAIN_TWO =
      ParameterGrid.of("SearchBenchmark.run", QUICKLY)
          .with("instance", SMALL, MEDIUM, LARGE)
          .with("algorithm", "moeo-wcd", "nsga2");

  /** At one size only: on two cores the compiler then waits, and a fork takes a third longer. */
  private static final ParameterGrid TWO_THREADS =
      MAIN_TWO.with("instance", MEDIUM).with(ParameterGrid.THREADS, 2);

  private static final ParameterGrid THE_OTHERS =
      ParameterGrid.of("SearchBenchmark.run", QUICKLY)
          .with("instance", MEDIUM)
          .with("algorithm", allBut(Algorithm.MOEO_WCD, Algorithm.NSGA2));

  /** What the suite measures. An entry listed twice runs once. */
  public List<ParameterGrid> entries() {
    return switch (this) {
      case QUICK -> List.of(MAIN_TWO, TWO_THREADS, THE_OTHERS, FLOOR);
      case FULL -> full();
      case KERNELS -> kernels();
      case SCALING -> scaling();
      case PEERS -> peers();
    };
  }

  /**
   * As {@link #entries}, for a user who chooses values: a second thread comes only if asked for.
   */
  public List<ParameterGrid> entriesToChooseFrom() {
    return this == QUICK
        ? List.of(ParameterGrid.of("SearchBenchmark.run", QUICKLY), FLOOR)
        : entries();
  }

  private static List<ParameterGrid> full() {
    ParameterGrid medium = TWO_ALGORITHMS.with("instance", MEDIUM);
    return List.of(
        RUNS.with("instance", SMALL, MEDIUM, LARGE),
        TWO_ALGORITHMS.with("instance", HUGE, "uncorrelated-1000x1", "uncorrelated-1000x50"),
        // 25 generations at every size, so that the first weighs the same.
        medium.with("population", 100).with("evaluations", 2_500),
        medium.with("population", 4_000).with("evaluations", 100_000),
        RUNS.with("instance", SMALL, MEDIUM).with("preset", "paper"),
        FLOOR);
  }

  private static List<ParameterGrid> kernels() {
    ParameterGrid ranking = ParameterGrid.of("RankingBenchmark.rank", KERNEL);
    return List.of(
        bothPaths("EvaluationBenchmark.evaluate"),
        ParameterGrid.of("RepairBenchmark.repair", KERNEL).with("instance", SMALL, MEDIUM, LARGE),
        ranking,
        ParameterGrid.of("DebRankingBenchmark.rank", KERNEL),
        ranking.with("shape", "random").with("points", 10_000, 100_000),
        ParameterGrid.of("TrimBenchmark.trim", KERNEL),
        ParameterGrid.of("RecomputedTrimBenchmark.trim", KERNEL),
        bothPaths("DistanceBenchmark.measure"),
        bothPaths("UpdateBenchmark.update"),
        FLOOR);
  }

  private static ParameterGrid bothPaths(String benchmark) {
    return ParameterGrid.of(benchmark, KERNEL)
        .with("instance", SMALL, MEDIUM, LARGE)
        .with("path", "scalar", "vector");
  }

  private static List<ParameterGrid> scaling() {
    Object[] threads = threadCounts();
    return List.of(
        ParameterGrid.of("ControlBenchmark.compute", KERNEL).with(ParameterGrid.THREADS, threads),
        TWO_ALGORITHMS.with("instance", MEDIUM).with(ParameterGrid.THREADS, threads),
        TWO_ALGORITHMS.with("instance", LARGE).with("split", threads));
  }

  private static List<ParameterGrid> peers() {
    Object[] sizes = {SMALL, MEDIUM, LARGE, HUGE};
    return List.of(
        ParameterGrid.of("OwnSearchBenchmark.run", MAIN)
            .with("algorithm", "moeo-wcd", "nsga2")
            .with("instance", sizes),
        ParameterGrid.of("OwnSearchBenchmark.run", QUICKLY)
            .with("algorithm", allBut(Algorithm.RANDOM)),
        ParameterGrid.of("PeerSearchBenchmark.run", RIVAL)
            .with("baseline", "jmetal", "jmetal-plain")
            .with("instance", sizes),
        ParameterGrid.of("PeerSearchBenchmark.run", LONG).with("instance", sizes),
        ParameterGrid.of("PlainSearchBenchmark.run", QUICKLY),
        randomPoints("RankingBenchmark.rank"),
        randomPoints("PeerRankingBenchmark.rank"));
  }

  private static Object[] allBut(Algorithm first, Algorithm... others) {
    return EnumSet.complementOf(EnumSet.of(first, others)).toArray();
  }

  private static ParameterGrid randomPoints(String benchmark) {
    return ParameterGrid.of(benchmark, KERNEL)
        .with("shape", "random")
        .with("points", 800, 10_000, 100_000);
  }

  /** The powers of two below the number of cores, and that number; at least 1 and 2. */
  private static Object[] threadCounts() {
    int cores = Math.min(256, Math.max(2, Runtime.getRuntime().availableProcessors()));
    return IntStream.concat(IntStream.iterate(1, n -> n < cores, n -> 2 * n), IntStream.of(cores))
        .boxed()
        .toArray();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
