package knapbench.algorithm.engine;

import java.util.Arrays;
import knapbench.pareto.Crowding;
import knapbench.pareto.sorting.IndexSorter;
import knapbench.pareto.sorting.SortedFront;

/** The members of one generation, by rising rank, and the survivor selection that replaces them. */
public final class Population {
  /** The point of a member that was in no front, and only fills the population. */
  public static final int DUPLICATE = -1;

  private static final int UNSORTED = -1;

  public final int size;

  /** By member. */
  public final int[] rows;

  public final long[] weights;
  public final long[] costs;
  public final int[] ranks;
  public final double[] objectiveCrowding;

  /** By member, its number among the last selection's candidates, or {@link #DUPLICATE}. */
  public final int[] points;

  /** The parents followed by the offspring, during a selection. */
  public final RankedCandidates candidates;

  private final SolutionStore store;
  private final Completion completion;
  private final DuplicateFilter duplicates;
  private final boolean dropsDuplicates;
  private final boolean incremental;
  private final int[] contenders;
  private final long[] childWeights;

  /** By child, the member of the last front that dominates it if any does. */
  private final int[] steps;

  private final IndexSorter sorter;
  private final long[] scores;
  private final long[] pointNumbers;
  private int admitted;
  private int firstFrontSize;

  /** The first member of the last front, if that is feasible and listed by rising weight. */
  private int lastFront = UNSORTED;

  /** Is given the first so many rows of a list, before their genes or hashes are read. */
  interface Completion {
    void complete(int[] rows, int count);
  }

  Population(SolutionStore store, EngineOptions options, Completion completion) {
    this.completion = completion;
    this.store = store;
    size = options.population();
    rows = new int[size];
    weights = new long[size];
    costs = new long[size];
    ranks = new int[size];
    contenders = new int[size];
    childWeights = new long[size];
    steps = new int[size];
    objectiveCrowding = new double[size];
    points = new int[size];
    candidates = new RankedCandidates(store, 2 * size);
    duplicates = new DuplicateFilter(store, 2 * size);
    dropsDuplicates = options.dropsDuplicates();
    incremental = options.practical();
    sorter = new IndexSorter(2 * size);
    scores = new long[2 * size];
    pointNumbers = new long[2 * size];
    Arrays.setAll(pointNumbers, point -> point);
  }

  void clear() {
    admitted = 0;
    lastFront = UNSORTED;
  }

  /** Whether the next selection completes those offspring itself that need it. */
  boolean screens() {
    return lastFront != UNSORTED;
  }

  /** As {@link SolutionStore#dominance}, for two members. */
  public int dominance(int a, int b) {
    return ranks[a] == ranks[b] && screens() ? 0 : store.dominance(rows[a], rows[b]);
  }

  /** Lists the members of the first front that dominate a member, and returns their number. */
  public int undominatedDominators(int member, int[] list) {
    long violation = store.violations[rows[member]];
    // 1 if the first front, whose members share one violation, has less of it.
    int byViolation = Long.signum(violation - store.violations[rows[0]]);
    if (ranks[member] == 0 || (byViolation == 0 && violation > 0)) {
      return 0;
    }
    int count = 0;
    for (int other = 0; other < firstFrontSize; other++) {
      list[count] = other;
      count +=
          byViolation
              | SortedFront.dominates(weights, costs, other, weights[member], costs[member]);
    }
    return count;
  }

  /** Keeps the best of the members and the offspring: by rank, then by the density estimate. */
  void select(int[] offspring, DensityEstimator density) {
    int fronts = rankWithParents(offspring);
    admitted = 0;
    for (int rank = 0; rank < fronts && admitted < size; rank++) {
      int from = candidates.starts[rank];
      int to = candidates.starts[rank + 1];
      Crowding crowding = density.load(rank, candidates.members, from, to);
      int end = incremental ? trim(crowding, from, to) : orderOnce(crowding, from, to);
      lastFront = admitted;
      admit(density, rank, from, end);
      firstFrontSize = rank == 0 ? admitted : firstFrontSize;
    }
    if (!incremental || admitted < size || store.violations[rows[size - 1]] > 0) {
      lastFront = UNSORTED;
    }
    refill(fronts);
  }

  /**
   * Ranks the candidates and returns the number of fronts. A child that the last front dominates
   * ranks behind that front, so it matters only if the ranks up to there no longer fill the
   * population. That is rare, and most offspring are such.
   */
  private int rankWithParents(int[] offspring) {
    if (!screens()) {
      return rank(offspring, offspring.length);
    }
    int count = screen(offspring);
    completion.complete(contenders, count);
    int fronts = rank(contenders, count);
    int filled = candidates.starts[Math.min(fronts, ranks[size - 1] + 1)];
    if (filled >= size) {
      return fronts;
    }
    completion.complete(offspring, offspring.length);
    return rank(offspring, offspring.length);
  }

  /** Lists the offspring that the last front does not dominate, and returns their number. */
  private int screen(int[] offspring) {
    for (int i = 0; i < size; i++) {
      childWeights[i] = store.weights[offspring[i]];
    }
    SortedFront.lastUpTo(weights, lastFront, size, childWeights, steps);
    int count = 0;
    for (int i = 0; i < size; i++) {
      int child = offspring[i];
      int dominated =
          SortedFront.dominates(weights, costs, steps[i], childWeights[i], store.costs[child]);
      store.redundant[child] = dominated;
      contenders[count] = child;
      count += 1 - dominated;
    }
    return count;
  }

  private int rank(int[] offspring, int count) {
    candidates.clear();
    candidates.add(rows, 0, admitted);
    candidates.add(offspring, 0, count);
    if (dropsDuplicates) {
      duplicates.remove(candidates);
    }
    return candidates.rank();
  }

  /** Moves the survivors to the start of the front, by rising weight, and returns their end. */
  private int trim(Crowding crowding, int from, int to) {
    if (to - from <= size - admitted) {
      return to;
    }
    crowding.trim(size - admitted);
    int[] members = candidates.members;
    int end = from;
    for (int i = from; i < to; i++) {
      members[end] = members[i];
      end += crowding.contains(members[i]) ? 1 : 0;
    }
    return end;
  }

  /** Orders the front from the least crowded down, and returns the end of those that fit. */
  private int orderOnce(Crowding crowding, int from, int to) {
    int[] members = candidates.members;
    for (int i = from; i < to; i++) {
      // Non-negative doubles are ordered as their bits are, so the largest value sorts first.
      scores[members[i]] = -Double.doubleToRawLongBits(crowding.value(members[i]));
    }
    sorter.sort(members, from, to, scores, pointNumbers);
    return Math.min(to, from + size - admitted);
  }

  private void admit(DensityEstimator density, int rank, int from, int to) {
    for (int i = from, member = admitted; i < to; i++, member++) {
      int point = candidates.members[i];
      rows[member] = candidates.rows[point];
      weights[member] = candidates.weights[point];
      costs[member] = candidates.costs[point];
      ranks[member] = rank;
      objectiveCrowding[member] = density.objectiveCrowding(point);
      points[member] = point;
    }
    admitted += to - from;
  }

  private void refill(int rank) {
    for (int i = 0; admitted < size; i++, admitted++) {
      rows[admitted] = duplicates.setAside[i];
      weights[admitted] = store.weights[rows[admitted]];
      costs[admitted] = store.costs[rows[admitted]];
      ranks[admitted] = rank;
      objectiveCrowding[admitted] = 0;
      points[admitted] = DUPLICATE;
    }
  }
}
