package knapbench.harness.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.InTurns;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The warm forks that are alive together, and will take turns.
 *
 * <p>Where a family needs several batches, the first fork of its reference stays alive and takes
 * turns in each. The later batches' times are scaled by how that fork's time has moved.
 */
final class Batch {
  /** More would stretch a cycle of turns past the seconds for which a machine keeps its pace. */
  private static final int MOST_FORKS = 80;

  private final long memory;
  private final Map<Fork, BenchCase> live = new LinkedHashMap<>();
  private @Nullable Fork carried;
  private double carriedNanos;
  private long number;
  private long largest;

  /** For forks that may hold so many bytes together. */
  Batch(long memory) {
    this.memory = memory;
  }

  boolean isEmpty() {
    return live.isEmpty();
  }

  /** The time that the forks still to be measured will spend in their turns. */
  Duration time() {
    return live.keySet().stream()
        .filter(fork -> !fork.equals(carried))
        .map(fork -> caseOf(fork).timing().measurement())
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** Whether another fork fits, if it is as large as the largest so far. */
  boolean hasRoom() {
    long held = live.keySet().stream().mapToLong(Fork::residentBytes).sum();
    return live.isEmpty() || (live.size() < MOST_FORKS && held + largest <= memory);
  }

  void add(Fork fork, BenchCase of) {
    live.put(fork, of);
    largest = Math.max(largest, fork.residentBytes());
  }

  /**
   * Measures the forks, and ends them.
   *
   * @param reference the case whose first fork stays for the next batch, if one more fits beside it
   */
  void measure(
      @Nullable BenchCase reference,
      DoubleConsumer progress,
      BiConsumer<BenchCase, MeasuredFork> results)
      throws ForkFailure {
    List<Fork> forks = List.copyOf(live.keySet());
    if (forks.size() > (carried == null ? 0 : 1)) {
      takeTurns(forks, reference, progress, results);
    } else {
      carried = null;
    }
    List<Fork> done = forks.stream().filter(fork -> !fork.equals(carried)).toList();
    done.forEach(live::remove);
    Fork.finish(done);
  }

  private void takeTurns(
      List<Fork> forks,
      @Nullable BenchCase reference,
      DoubleConsumer progress,
      BiConsumer<BenchCase, MeasuredFork> results)
      throws ForkFailure {
    MachineWatch machine = new MachineWatch();
    Schedule schedule = new InTurns(progress.andThen(done -> machine.probe()));
    List<Measurement> all = schedule.measure(forks, fork -> caseOf(fork).timing().measurement());
    MachineWatch.Reading reading = machine.reading();
    double scale = carried == null ? 1 : carriedNanos / all.get(0).nanosPerOp();
    number = carried == null ? System.currentTimeMillis() : number;
    int kept = reference == null ? -1 : List.copyOf(live.values()).indexOf(reference);
    boolean keeps = kept >= 0 && forks.get(kept).residentBytes() + largest <= memory;
    for (int i = carried == null ? 0 : 1; i < forks.size(); i++) {
      long batch = forks.size() > 1 || keeps ? number : 0;
      results.accept(
          caseOf(forks.get(i)), new MeasuredFork(all.get(i).scaled(scale), batch, reading));
    }
    carried = keeps ? forks.get(kept) : null;
    carriedNanos = keeps ? scale * all.get(kept).nanosPerOp() : 0;
  }

  private BenchCase caseOf(Fork fork) {
    return Objects.requireNonNull(live.get(fork));
  }
}
