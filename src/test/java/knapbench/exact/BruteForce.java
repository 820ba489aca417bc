package knapbench.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import knapbench.problem.Instance;

/** The plain twin of the exact solvers: it tries every gene vector. */
public final class BruteForce {
  /** A front point with all of its packings. */
  record Point(long weight, long value, Set<List<Integer>> packings) {}

  private BruteForce() {}

  /** The weight and value of a packing, or nothing if a knapsack is overfull. */
  public static Optional<List<Long>> totals(Instance instance, int[] genes) {
    long[] rooms = instance.capacities();
    long weight = 0;
    long value = 0;
    for (int item = 0; item < instance.items(); item++) {
      if (genes[item] != 0) {
        rooms[genes[item] - 1] -= instance.weight(item);
        weight += instance.weight(item);
        value += instance.value(item);
      }
    }
    boolean fits = Arrays.stream(rooms).allMatch(room -> room >= 0);
    return fits ? Optional.of(List.of(weight, value)) : Optional.empty();
  }

  static List<Point> front(Instance instance, long maxWeight) {
    Map<Long, Point> bestByWeight = new TreeMap<>();
    int[] genes = new int[instance.items()];
    do {
      totals(instance, genes).ifPresent(at -> offer(at.get(0), at.get(1), genes, bestByWeight));
    } while (advance(genes, instance.knapsacks()));
    List<Point> front = new ArrayList<>();
    for (Point point : bestByWeight.values()) {
      boolean better = front.isEmpty() || point.value() > front.get(front.size() - 1).value();
      if (better && point.weight() <= maxWeight) {
        front.add(point);
      }
    }
    return front;
  }

  private static void offer(long weight, long value, int[] genes, Map<Long, Point> bestByWeight) {
    Point best =
        bestByWeight.merge(
            weight,
            new Point(weight, value, new HashSet<>()),
            (old, fresh) -> old.value() >= value ? old : fresh);
    if (best.value() == value) {
      best.packings().add(Arrays.stream(genes).boxed().toList());
    }
  }

  private static boolean advance(int[] genes, int knapsacks) {
    for (int item = 0; item < genes.length; item++) {
      genes[item] = (genes[item] + 1) % (knapsacks + 1);
      if (genes[item] != 0) {
        return true;
      }
    }
    return false;
  }
}
