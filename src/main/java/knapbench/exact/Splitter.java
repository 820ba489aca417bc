package knapbench.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import knapbench.exact.ExactFront.Point;
import knapbench.problem.Instance;

/**
 * Looks for real packings at the points of a pooled front, by splitting their items over the
 * knapsacks. That is bin packing, so it tries two heuristics on a budget, from the heaviest point
 * down. A point that stays "bound only" may still have a packing.
 */
final class Splitter {
  private static final int SUBSETS_TRIED = 8;
  private static final long MAX_STEPS = 500_000_000;

  private final Instance instance;
  private final long[] capacities;
  private final int[] heavyFirst;
  private final int[] smallFirst;

  /** Up to this total, best fit cannot fail: some knapsack always has room for any item. */
  private final long certain;

  private long fitSteps;
  private long fillSteps;

  Splitter(Candidates items, double share) {
    instance = items.instance;
    capacities = instance.capacities();
    heavyFirst = sorted(instance.items(), Comparator.comparingLong(i -> -instance.weight(i)));
    smallFirst = sorted(capacities.length, Comparator.comparingLong(k -> capacities[k]));
    certain = Arrays.stream(capacities).map(c -> Math.max(0, c - items.heaviest + 1)).sum();
    fitSteps = (long) (share * MAX_STEPS);
    fillSteps = fitSteps;
  }

  /** The same points, each with one real packing or with none. */
  List<Point> mark(List<Point> pooled) {
    List<Point> marked = new ArrayList<>(pooled);
    Collections.reverse(marked);
    marked.replaceAll(this::mark);
    Collections.reverse(marked);
    return marked;
  }

  private Point mark(Point point) {
    if (point.weight() <= certain) {
      return reached(point, 0, this::bestFit);
    }
    List<int[]> subsets = subsets(point, fitSteps > 0 ? SUBSETS_TRIED : 0);
    for (int index = 0; index < subsets.size(); index++) {
      fitSteps -= (long) instance.items() * (capacities.length + 16);
      if (bestFit(subsets.get(index)).isPresent()) {
        return reached(point, index, this::bestFit);
      }
      long steps = SubsetSum.steps(instance.items(), instance.totalCapacity());
      if (steps <= fillSteps && SubsetSum.allows(capacities[smallFirst[smallFirst.length - 1]])) {
        fillSteps -= steps;
        if (fillEach(subsets.get(index)).isPresent()) {
          return reached(point, index, this::fillEach);
        }
      }
    }
    return new Point(point.weight(), point.value(), 0, (limit, action) -> {});
  }

  /** Turns a subset, with gene 1 for "packed", into a packing if it finds one. */
  private interface Heuristic {
    Optional<int[]> split(int[] subset);
  }

  /** Keeps the recipe and not the packing, so memory does not grow with points times items. */
  private static Point reached(Point point, int index, Heuristic heuristic) {
    return new Point(
        point.weight(),
        point.value(),
        1,
        (limit, action) -> {
          if (limit > 0) {
            action.accept(heuristic.split(subsets(point, index + 1).get(index)).orElseThrow());
          }
        });
  }

  /** Each item, heaviest first, goes where it leaves the least room. */
  private Optional<int[]> bestFit(int[] subset) {
    int[] genes = new int[subset.length];
    long[] rooms = capacities.clone();
    for (int item : members(subset)) {
      long weight = instance.weight(item);
      int best = -1;
      for (int knapsack = 0; knapsack < rooms.length; knapsack++) {
        if (rooms[knapsack] >= weight && (best < 0 || rooms[knapsack] < rooms[best])) {
          best = knapsack;
        }
      }
      if (best < 0) {
        return Optional.empty();
      }
      rooms[best] -= weight;
      genes[item] = best + 1;
    }
    return Optional.of(genes);
  }

  /** Each knapsack, smallest first, is filled as far as possible, keeping light items for later. */
  private Optional<int[]> fillEach(int[] subset) {
    int[] genes = new int[subset.length];
    int[] left = members(subset);
    for (int knapsack : smallFirst) {
      long[] weights = Arrays.stream(left).mapToLong(instance::weight).toArray();
      for (int chosen : SubsetSum.fullest(weights, (int) capacities[knapsack])) {
        genes[left[chosen]] = knapsack + 1;
      }
      left = Arrays.stream(left).filter(item -> genes[item] == 0).toArray();
    }
    return left.length == 0 ? Optional.of(genes) : Optional.empty();
  }

  private int[] members(int[] subset) {
    return Arrays.stream(heavyFirst).filter(item -> subset[item] != 0).toArray();
  }

  private static List<int[]> subsets(Point point, int limit) {
    List<int[]> subsets = new ArrayList<>();
    point.packings().forEach(limit, subsets::add);
    return subsets;
  }

  private static int[] sorted(int size, Comparator<Integer> order) {
    return IntStream.range(0, size).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
