package knapbench.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import knapbench.algorithm.Front;
import knapbench.algorithm.Search;
import knapbench.algorithm.Settings;
import knapbench.exact.ExactFront;
import knapbench.exact.FractionalBound;
import knapbench.io.LabelledInstance;
import knapbench.problem.Instance;
import knapbench.solve.Solution.Point;
import knapbench.solve.Solution.Run;

/** Solves one instance, by search or exactly, up to an optional total weight. */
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
    List<Point> front =
        exact.points().stream()
            .filter(ExactFront.Point::isReached)
            .map(at -> new Point(at.weight(), at.value(), at.count(), at.packings()))
            .toList();
    List<String> notes = instanceNotes();
    if (exact.method() == ExactFront.Method.POOLED) {
      notes.add(
          "Too many items to count packings in several knapsacks: each point listed is optimal"
              + " and has one packing.");
    }
    if (!exact.isExact()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "No packing was found for %,d of the bound's %,d points, so the front may lack"
                  + " points near them; a search may find those.",
              exact.points().size() - front.size(),
              exact.points().size()));
    }
    if (exact.packings() == ExactFront.MAX_COUNT) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Counts and their total stop at %,d, which means at least so many.",
              exact.packings()));
    }
    return new Solution(input, maxWeight, Optional.empty(), front, Bound.of(exact, front), notes);
  }

  /** One seeded search. The listener hears the evaluations made, after each generation. */
  public Solution search(Settings settings, long seed, LongConsumer listener) {
    Front found;
    try (Search search = Search.of(narrowed(), settings)) {
      search.reset(seed);
      while (search.step()) {
        listener.accept(search.evaluations());
      }
      found = search.front();
    }
    List<Point> front =
        found.points().stream().filter(at -> at.weight() <= limit).map(Solver::point).toList();
    Bound bound =
        ExactFront.ifCheap(instance, limit)
            .map(exact -> Bound.of(exact, front))
            .orElseGet(() -> Bound.fractional(FractionalBound.value(instance, limit)));
    Run run =
        new Run(
            settings, seed, found.evaluations(), found.droppedPackings(), found.droppedPoints());
    return new Solution(input, maxWeight, Optional.of(run), front, bound, notes(found, front));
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

  private List<String> notes(Front found, List<Point> front) {
    List<String> notes = instanceNotes();
    if (front.isEmpty()) {
      notes.add(
          "The front is empty: every packing that the search kept "
              + (found.points().isEmpty() ? "overfills a knapsack" : "is above --max-weight")
              + ". Use --preset practical, which repairs packings, or more --evaluations.");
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
