package knapbench.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Front;
import knapbench.algorithm.Runs;
import knapbench.algorithm.Settings;
import knapbench.exact.ExactFront;
import knapbench.exact.FractionalBound;
import knapbench.io.LabelledInstance;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import knapbench.solve.Solution.Point;
import knapbench.solve.Solution.Run;

/**
 * Solves one instance, by search, exactly or by the best of both, up to an optional total weight.
 */
public final class Solver {
  private final LabelledInstance input;
  private final Instance instance;
  private final OptionalLong maxWeight;
  private final long limit;

  /** The limit is in the instance's whole numbers. */
  public Solver(LabelledInstance input, OptionalLong maxWeight) {
    this.input = input;
    this.maxWeight = maxWeight;
    instance = input.instance();
    limit = maxWeight.orElse(Instance.MAX_TOTAL);
  }

  /** The exact front, or those points of the pooled front that a real packing was found for. */
  public Solution exact() {
    ExactFront exact = ExactFront.of(instance, limit);
    List<Point> front = reached(exact);
    List<String> notes = exactNotes(exact);
    if (!exact.isExact()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "No packing was found for %,d of the bound's %,d points, so the front may lack"
                  + " points near them; a search may find those.",
              exact.points().size() - front.size(),
              exact.points().size()));
    }
    return solution(Solution.EXACT, Optional.empty(), front, Bound.of(exact, front), notes);
  }

  /** One seeded search. The listener hears the evaluations made, after each generation. */
  public Solution search(
      AnyAlgorithm algorithm, Settings settings, long seed, LongConsumer listener) {
    Front found = run(algorithm, settings, seed, listener);
    List<Point> front = withinLimit(found);
    return solution(
        algorithm.toString(),
        Optional.of(describe(algorithm, settings, seed, found)),
        front,
        bound(ExactFront.ifCheap(instance, limit), front),
        notes(algorithm, settings, found, front));
  }

  /**
   * The exact front if it is within reach. Otherwise the best of the points that the exact solver
   * reached, those of a search, and the most valuable of them all after {@link Repacking}.
   */
  public Solution best(Settings settings, long seed, LongConsumer listener) {
    AnyAlgorithm algorithm = AnyAlgorithm.of(settings.algorithm());
    Optional<ExactFront> exact = ExactFront.ifInReach(instance, limit);
    List<Point> reached = exact.map(Solver::reached).orElse(List.of());
    if (exact.isPresent() && exact.get().isExact()) {
      Run none = new Run(algorithm, settings, seed, 0, 0, 0);
      return solution(
          Solution.AUTO,
          Optional.of(none),
          reached,
          bound(exact, reached),
          exactNotes(exact.get()));
    }
    Front found = run(algorithm, settings, seed, listener);
    List<Point> front = undominated(reached, withinLimit(found));
    long most = bound(exact, front).value();
    if (!front.isEmpty() && front.get(front.size() - 1).value() < most) {
      ItemOrder order = new ItemOrder(narrowed());
      List<int[]> top = new ArrayList<>();
      front.get(front.size() - 1).packings().forEach(1, top::add);
      Repacking.Result result = Repacking.improve(order, order.sort(top.get(0)), limit, most);
      Point repacked = point(order.restore(result.genes()));
      front = undominated(front, List.of(repacked));
      most = result.proven() ? repacked.value() : most;
    }
    return solution(
        Solution.AUTO,
        Optional.of(describe(algorithm, settings, seed, found)),
        front,
        bound(exact, front).atMost(most),
        notes(algorithm, settings, found, front));
  }

  /** What was proven of rounded numbers does not hold for those that the user gave. */
  private Solution solution(
      String algorithm, Optional<Run> run, List<Point> front, Bound bound, List<String> notes) {
    Instance relaxed = input.relaxed().orElse(null);
    if (relaxed == null) {
      return new Solution(input, maxWeight, algorithm, run, front, bound, notes);
    }
    notes.add(
        "Since numbers were rounded, no point is proven optimal. The bound holds for the numbers as given.");
    long most = FractionalBound.value(relaxed, Math.min(limit + 1, Instance.MAX_TOTAL));
    // Values that were rounded alike may hide a better packing, so their bound is never met.
    boolean valuesRounded = !Arrays.equals(relaxed.values(), instance.values());
    return new Solution(
        input,
        maxWeight,
        algorithm,
        run,
        front,
        Bound.fractional(most + (valuesRounded ? 1 : 0)),
        notes);
  }

  private Front run(AnyAlgorithm algorithm, Settings settings, long seed, LongConsumer listener) {
    try (Runs runs = algorithm.open(narrowed(), settings)) {
      runs.run(seed, () -> listener.accept(runs.evaluations()));
      return runs.front();
    }
  }

  private static Run describe(AnyAlgorithm algorithm, Settings settings, long seed, Front found) {
    return new Run(
        algorithm,
        settings,
        seed,
        found.evaluations(),
        found.droppedPackings(),
        found.droppedPoints());
  }

  private Bound bound(Optional<ExactFront> exact, List<Point> front) {
    return exact
        .map(known -> Bound.of(known, front))
        .orElseGet(() -> Bound.fractional(FractionalBound.value(instance, limit)));
  }

  private List<Point> withinLimit(Front found) {
    return found.points().stream().filter(at -> at.weight() <= limit).map(Solver::point).toList();
  }

  private static List<Point> reached(ExactFront exact) {
    return exact.points().stream()
        .filter(ExactFront.Point::isReached)
        .map(at -> new Point(at.weight(), at.value(), at.count(), at.packings()))
        .toList();
  }

  /** Of two equal points, the one with more packings stays. */
  private static List<Point> undominated(List<Point> some, List<Point> others) {
    Comparator<Point> order =
        Comparator.comparingLong(Point::weight)
            .thenComparingLong(at -> -at.value())
            .thenComparingLong(at -> -at.count());
    List<Point> front = new ArrayList<>();
    for (Point point : Stream.concat(some.stream(), others.stream()).sorted(order).toList()) {
      if (front.isEmpty() || point.value() > front.get(front.size() - 1).value()) {
        front.add(point);
      }
    }
    return front;
  }

  private Point point(int[] genes) {
    return new Point(
        CoreProblem.total(instance.weights(), genes),
        CoreProblem.total(instance.values(), genes),
        1,
        (most, action) -> Stream.<int[]>of(genes).limit(most).map(int[]::clone).forEach(action));
  }

  private List<String> exactNotes(ExactFront exact) {
    List<String> notes = instanceNotes();
    if (exact.method() == ExactFront.Method.POOLED) {
      notes.add(
          "Too many items to count packings in several knapsacks: each point listed has one packing.");
    }
    if (exact.packings() == ExactFront.MAX_COUNT) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Counts and their total stop at %,d, which means at least so many.",
              exact.packings()));
    }
    return notes;
  }

  /** No knapsack can use more than the limit; saying so keeps the search where it is wanted. */
  private Instance narrowed() {
    long[] capacities = Arrays.stream(instance.capacities()).map(c -> Math.min(c, limit)).toArray();
    return Instance.of(instance.name(), instance.weights(), instance.values(), capacities);
  }

  private static Point point(Front.Point at) {
    return new Point(
        at.weight(),
        at.value(),
        at.count(),
        (most, action) -> {
          for (int index = 0; index < Math.min(most, at.count()); index++) {
            action.accept(at.packing(index));
          }
        });
  }

  private List<String> notes(
      AnyAlgorithm algorithm, Settings settings, Front found, List<Point> front) {
    List<String> notes = instanceNotes();
    algorithm.ignored(settings).ifPresent(notes::add);
    if (found.evaluations() < settings.plannedEvaluations()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%s stopped early, after %,d of %,d evaluations.",
              algorithm,
              found.evaluations(),
              settings.plannedEvaluations()));
    }
    if (front.isEmpty() && found.evaluations() > 0) {
      notes.add(
          "The front is empty: every packing that the search kept "
              + (found.points().isEmpty() ? "overfills a knapsack" : "is above --max-weight")
              + (algorithm.isOurs() ? ". Use --preset practical" : ". Call BlackBox.repair")
              + ", which repairs packings, or more --evaluations.");
    }
    if (found.droppedPoints() > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The archive was full and dropped a front point %,d times; raise --archive to keep"
                  + " them.",
              found.droppedPoints()));
    }
    if (found.droppedPackings() > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The archive was full and dropped a packing %,d times while keeping its point, so"
                  + " counts are low; raise --archive to keep them.",
              found.droppedPackings()));
    }
    return notes;
  }

  private List<String> instanceNotes() {
    List<String> notes = new ArrayList<>(input.notes());
    long largest = Arrays.stream(instance.capacities()).max().orElseThrow();
    long misfits = Arrays.stream(instance.weights()).filter(weight -> weight > largest).count();
    if (misfits > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Too heavy for every knapsack: %,d of %,d items.",
              misfits,
              instance.items()));
    }
    return notes;
  }
}
