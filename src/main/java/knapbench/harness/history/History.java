package knapbench.harness.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Estimate;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.TEstimate;
import org.apache.commons.statistics.descriptive.Median;

/** Runs in the order of their commits, and what became of each benchmark on each machine. */
public final class History {
  private final List<StoredRun> runs;
  private final boolean isOrderAGuess;

  /**
   * The cost of a benchmark at one revision.
   *
   * @param cost in ns/op, over the forks of all the runs of that commit
   */
  public record Reading(String revision, Estimate cost) {}

  /**
   * A lasting change of cost.
   *
   * @param index the first reading at the new level
   * @param before the median cost since the shift before this one, in ns/op
   * @param after the median cost up to the next shift
   */
  public record Shift(int index, double before, double after) {
    /** Above 1 is slower. */
    public double ratio() {
      return after / before;
    }
  }

  /**
   * One benchmark under the same conditions, oldest first.
   *
   * @param machine in words, with what else sets this trend apart from others of the benchmark
   */
  public record Trend(BenchmarkId id, String machine, List<Reading> readings, List<Shift> shifts) {
    /** The size of the latest shift as a ratio, or 1 if there is none. */
    private double latestShift() {
      return shifts.isEmpty() ? 1 : shifts.get(shifts.size() - 1).ratio();
    }
  }

  private record Key(BenchmarkId id, String machine, Conditions conditions) {
    static Key of(StoredRun run, JmhResult result) {
      return new Key(result.id(), run.machine(), run.conditions(result));
    }
  }

  private record Forks(String revision, List<Double> means) {
    Reading reading() {
      double[] samples = means.stream().mapToDouble(Double::doubleValue).toArray();
      return new Reading(revision, TEstimate.of(samples).interval());
    }
  }

  /** Puts the runs in order. */
  public History(List<StoredRun> runs) {
    RunOrder order = RunOrder.of(runs);
    this.runs = order.runs();
    isOrderAGuess = order.isGuess();
  }

  /** Whether some runs stand in the order of their names, which may mean nothing. */
  public boolean isOrderAGuess() {
    return isOrderAGuess;
  }

  /** The runs that hold the latest result of some benchmark on their machine, latest first. */
  public List<StoredRun> current() {
    Set<Key> seen = new HashSet<>();
    List<StoredRun> current = new ArrayList<>();
    for (int i = runs.size() - 1; i >= 0; i--) {
      StoredRun run = runs.get(i);
      if (seen.addAll(run.results().stream().map(r -> Key.of(run, r)).toList())) {
        current.add(run);
      }
    }
    return current;
  }

  /** The trends of two readings or more: those that shifted first, and the worst of them first. */
  public List<Trend> trends() {
    Map<Key, Map<Object, Forks>> all = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      StoredRun run = runs.get(i);
      Object revision = run.exactCommit() == null ? i : run.exactCommit();
      for (JmhResult result : run.results()) {
        for (double mean : result.nanosPerOp().forkMeans()) {
          if (mean > 0 && Double.isFinite(mean)) {
            all.computeIfAbsent(Key.of(run, result), key -> new LinkedHashMap<>())
                .computeIfAbsent(revision, key -> new Forks(run.revision(), new ArrayList<>()))
                .means()
                .add(mean * result.id().threadsPerOp());
          }
        }
      }
    }
    Map<List<?>, List<Key>> namesakes =
        all.keySet().stream()
            .collect(Collectors.groupingBy(key -> List.of(key.id(), key.machine())));
    return all.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(
            e ->
                trend(
                    e.getKey().id(),
                    name(e.getKey(), namesakes),
                    e.getValue().values().stream().map(Forks::reading).toList()))
        .sorted(
            Comparator.comparing((Trend trend) -> trend.shifts().isEmpty())
                .thenComparingDouble(trend -> -trend.latestShift()))
        .toList();
  }

  private static String name(Key key, Map<List<?>, List<Key>> namesakes) {
    List<Conditions> others =
        namesakes.getOrDefault(List.of(key.id(), key.machine()), List.of()).stream()
            .map(Key::conditions)
            .toList();
    return Stream.concat(Stream.of(key.machine()), key.conditions().apartFrom(others).stream())
        .collect(Collectors.joining(", "));
  }

  private Trend trend(BenchmarkId id, String machine, List<Reading> readings) {
    if (isOrderAGuess) {
      return new Trend(id, machine, readings, List.of());
    }
    double[] costs = readings.stream().mapToDouble(reading -> reading.cost().mean()).toArray();
    List<Integer> edges = ChangePoints.edges(costs);
    double[] levels =
        IntStream.range(1, edges.size())
            .mapToDouble(
                i ->
                    Median.withDefaults()
                        .withCopy(true)
                        .evaluateRange(costs, edges.get(i - 1), edges.get(i)))
            .toArray();
    List<Shift> shifts =
        IntStream.range(1, levels.length)
            .mapToObj(i -> new Shift(edges.get(i), levels[i - 1], levels[i]))
            .toList();
    return new Trend(id, machine, readings, shifts);
  }
}
