package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * Which members of a population are nearest to a member in decision space, or farthest from it.
 * What is known of survivors is kept from one generation to the next. Allocates nothing after
 * construction. Between loads, workers may ask about different members at the same time.
 */
public final class DecisionNeighbours {
  private final NeighbourGraph graph;
  private final NeighbourLists lists;
  private final SlotMap slots;
  private final int population;
  private final int count;
  private final TopK[] selections;

  /**
   * Creates it for all points of the view.
   *
   * @param count the neighbours that {@link #first} gives
   * @param spare further ones to keep for each member
   */
  public DecisionNeighbours(
      GeneMatrix genes,
      DistanceMetric metric,
      NeighbourOrder order,
      int count,
      int spare,
      ComputePath path,
      Workers workers) {
    this.count = count;
    population = genes.capacity();
    Distances distances = new Distances(genes, metric, order, path, workers);
    graph = new NeighbourGraph(distances, count, spare, path, workers);
    lists = graph.lists;
    slots = graph.slots;
    selections = new TopK[workers.count()];
    Arrays.setAll(selections, worker -> new TopK(count));
  }

  /**
   * Takes in the population as it is now.
   *
   * @param questions about how many members will be asked about before the next load
   */
  public void load(int questions) {
    graph.load(slots.numbers, 0, population, questions);
    if (graph.keeps()) {
      graph.expectQuestionsAboutAll();
    }
  }

  /**
   * A member's first neighbours, in order, in an array that belongs to the worker. Ties go to the
   * first member after it, wrapping round.
   */
  public int[] first(int worker, int member) {
    int slot = slots.of(member);
    if (!isSettled(slot)) {
      DistanceQuery query = graph.measure(worker, slot);
      if (graph.keeps()) {
        graph.relist(query);
      }
      if (!isSettled(slot)) {
        query.least(slots.points, member, count, count);
        return toMembers(query.found, member);
      }
    }
    TopK selection = selections[worker];
    selection.clear(count);
    int start = lists.start(slot);
    int last = lists.key(start + count - 1);
    for (int i = start; i < start + lists.sizes[slot] && lists.key(i) <= last; i++) {
      selection.offer(lists.key(i), slots.turn(slots.points[lists.other(i)], member));
    }
    return toMembers(selection.candidates(), member);
  }

  /** Whether a list holds enough neighbours, and all that tie with the last of them. */
  private boolean isSettled(int slot) {
    return lists.sizes[slot] >= count
        && lists.key(lists.start(slot) + count - 1) < lists.bounds[slot];
  }

  private int[] toMembers(int[] turns, int member) {
    for (int i = 0; i < count; i++) {
      turns[i] = slots.turn(turns[i], -member);
    }
    return turns;
  }

  /**
   * The first neighbour of {@code permutation[0]} in the sample {@code permutation[1, size)}; of
   * equals, the earliest there. For the calling thread only.
   *
   * @param positions by member, its index in the permutation, or any from {@code size} on
   */
  public int firstInSample(int[] permutation, int size, int[] positions) {
    int slot = slots.of(permutation[0]);
    int start = lists.start(slot);
    int end = start + lists.sizes[slot];
    int least = lists.bounds[slot];
    int earliest = size;
    for (int i = start; i < end && lists.key(i) <= least; i++) {
      int position = positions[slots.points[lists.other(i)]];
      if (position < earliest) {
        earliest = position;
        least = lists.key(i);
      }
    }
    return permutation[least < lists.bounds[slot] ? earliest : scanSample(slot, permutation, size)];
  }

  private int scanSample(int slot, int[] permutation, int size) {
    DistanceQuery query = graph.measure(0, slot);
    if (graph.keeps()) {
      graph.relist(query);
    }
    long best = Long.MAX_VALUE;
    for (int position = 1; position < size; position++) {
      // A key in the high half, a position in the low.
      best = Math.min(best, (long) query.row[slots.of(permutation[position])] << 32 | position);
    }
    return (int) best;
  }
}
