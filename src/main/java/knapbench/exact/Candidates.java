package knapbench.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;

/** The items that fit somewhere, best value per weight first, and the room that they have. */
final class Candidates {
  final Instance instance;

  /** No packing is heavier: the sum of the capacities, or the caller's limit if that is lower. */
  final long room;

  /** The weight of the heaviest candidate. */
  final long heaviest;

  private final int[] items;

  Candidates(Instance instance, long maxWeight) {
    this.instance = instance;
    room = Math.min(maxWeight, instance.totalCapacity());
    long largest = Math.min(room, Arrays.stream(instance.capacities()).max().orElseThrow());
    Comparator<Integer> lightFirst = Comparator.comparingLong(instance::weight);
    Comparator<Integer> efficientFirst = (a, b) -> ItemOrder.compareValuePerWeight(instance, b, a);
    items =
        IntStream.range(0, instance.items())
            .filter(item -> instance.weight(item) <= largest)
            .boxed()
            .sorted(efficientFirst.thenComparing(lightFirst))
            .mapToInt(Integer::intValue)
            .toArray();
    heaviest = Arrays.stream(items).mapToLong(instance::weight).max().orElse(0);
  }

  int size() {
    return items.length;
  }

  /** The instance's index of the candidate at this rank. */
  int item(int rank) {
    return items[rank];
  }

  long weight(int rank) {
    return instance.weight(items[rank]);
  }

  long value(int rank) {
    return instance.value(items[rank]);
  }
}
