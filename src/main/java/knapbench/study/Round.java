package knapbench.study;

import com.sun.management.ThreadMXBean;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Front;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Runs;
import knapbench.algorithm.Settings;
import knapbench.compute.ComputePath;
import knapbench.storage.Json;
import knapbench.study.RoundResult.Checkpoint;
import knapbench.study.RoundResult.Run;
import knapbench.study.StudySummary.Point;
import org.jspecify.annotations.Nullable;

/**
 * The unit of work of every runner: each algorithm once, on one instance, with one preset and seed.
 * Those runs make one composite set, so no packing need be stored or sent.
 *
 * @param budgets by {@link #budgetKey}; empty unless the protocol has a time
 */
record Round(
    StudyInstance subject, Protocol protocol, Preset preset, int seed, Map<String, Long> budgets)
    implements Serializable {
  /** Each checkpoint comes after this many times the evaluations of the one before, or more. */
  private static final double CHECKPOINT_GROWTH = 1.3;

  /** Runs x evaluations x items below which a study is over before vector code is compiled. */
  private static final double VECTOR_GENES = 2e6;

  /** Unique within a study, and fit to be a relative path. */
  String key() {
    return key(subject.key(), preset, seed);
  }

  static String key(String instanceKey, Preset preset, int seed) {
    return instanceKey + "/" + preset + "-" + seed;
  }

  String budgetKey(AnyAlgorithm algorithm) {
    return subject.key() + "/" + preset + "/" + algorithm;
  }

  Round withSeed(int other) {
    return new Round(subject, protocol, preset, other, budgets);
  }

  boolean hasBudgets() {
    return protocol.algorithms().stream().map(this::budgetKey).allMatch(budgets::containsKey);
  }

  /** Runs the round, and returns its {@link RoundResult} as the JSON to store. */
  String run() {
    List<Finished> all = protocol.algorithms().stream().map(a -> run(a, budget(a))).toList();
    Composite composite = new Composite();
    all.stream()
        .filter(finished -> protocol.contenders().contains(finished.run().algorithm()))
        .forEach(finished -> composite.add(finished.packings()));
    Composite undominated = composite.undominated();
    for (Finished finished : all) {
      Map<Measure, Double> measures = finished.run().measures();
      measures.put(Measure.COMPOSITE_COVERAGE, composite.coverage(finished.packings()));
      measures.put(Measure.UNDOMINATED_COVERAGE, undominated.coverage(finished.packings()));
    }
    return Json.write(
        new RoundResult(
            RoundResult.FORMAT,
            RoundResult.VERSION,
            key(),
            forFigures(undominated.points()),
            all.stream().map(Finished::run).toList(),
            start()));
  }

  /** The first generation alone. It has no part in the composite set. */
  private Run start() {
    return run(protocol.starter(), protocol.population()).run();
  }

  /** What the search of one run costs, timed as in a round. */
  TimeBudgets.Cost time(AnyAlgorithm algorithm, long evaluations) {
    Recorder run = search(algorithm, evaluations);
    // Only ours are known to allocate nothing once they are compiled.
    return new TimeBudgets.Cost(
        run.nanos, algorithm.isOurs() ? run.bytes : 0, run.front().evaluations());
  }

  private long budget(AnyAlgorithm algorithm) {
    return budgets.getOrDefault(budgetKey(algorithm), protocol.evaluations());
  }

  private Finished run(AnyAlgorithm algorithm, long evaluations) {
    Recorder recorded = search(algorithm, evaluations);
    Front front = recorded.front();
    List<Point> points = Fronts.points(front);
    Run run =
        new Run(
            algorithm.toString(),
            RunIndicators.measures(subject, front),
            RunIndicators.bounds(points),
            forFigures(points),
            forFigures(RunIndicators.samples(front)),
            recorded.checkpoints);
    return new Finished(run, Composite.fingerprints(front));
  }

  private Recorder search(AnyAlgorithm algorithm, long evaluations) {
    Settings settings =
        protocol.settings(algorithm, preset).withEvaluations(evaluations).withPath(path());
    try (Runs runs = algorithm.open(subject.instance(), settings)) {
      Recorder recorder = new Recorder(runs, settings.plannedEvaluations());
      recorder.record();
      return recorder;
    }
  }

  private ComputePath path() {
    double genes = (double) protocol.runs() * protocol.evaluations() * subject.facts().items();
    return protocol.millis() == null && genes < VECTOR_GENES
        ? ComputePath.SCALAR
        : ComputePath.best();
  }

  private <T> List<T> forFigures(List<T> detail) {
    return seed == 1 ? detail : List.of();
  }

  private record Finished(Run run, Map<Point, LongList> packings) {}

  /** Takes the checkpoints of one run, and counts the time and bytes between them. */
  private final class Recorder implements Runnable {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Runs runs;
    private final long budget;
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private @Nullable Front front;
    private double next;
    private long nanos;
    private long bytes;

    Recorder(Runs runs, long budget) {
      this.runs = runs;
      this.budget = budget;
    }

    void record() {
      count(-1);
      runs.run(seed, this);
      checkpoint();
    }

    Front front() {
      return Objects.requireNonNull(front);
    }

    @Override
    public void run() {
      if (runs.evaluations() >= next && runs.evaluations() < budget) {
        checkpoint();
        count(-1);
      }
    }

    private void checkpoint() {
      count(1);
      front = runs.front();
      checkpoints.add(
          new Checkpoint(front.evaluations(), nanos, subject.hypervolume(Fronts.points(front))));
      next = front.evaluations() * CHECKPOINT_GROWTH;
    }

    /** Takes the counters off where a stretch of searching starts, and adds them where it ends. */
    private void count(int sign) {
      nanos += sign * System.nanoTime();
      bytes += sign * THREADS.getCurrentThreadAllocatedBytes();
    }
  }
}
