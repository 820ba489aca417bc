package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.Workers;

/**
 * The {@link NeighbourLists} of a set of points, kept from one generation to the next. Loading a
 * set in which m of P points are new takes m x P distances.
 *
 * <p>Removals shorten a list, and newcomers under its bound enter it. A list that has become too
 * short for a question is made again from all distances.
 */
final class NeighbourGraph {
  private static final int POINTS_PER_TASK = 8;

  final SlotMap slots;
  final NeighbourLists lists;

  private final Distances distances;
  private final KeyMatrix matrix;
  private final Workers workers;

  /** A new list has at least this many entries. */
  private final int fewest;

  /** For each task of a round, a query for each of its points. */
  private final DistanceQuery[][] queries;

  private final Workers.Job measuring = this::measureTask;
  private final Workers.Job relisting = this::relistTask;
  private final Workers.Job entering = this::enterTask;
  private final Workers.Job completing = this::completeTask;

  /** The slots whose lists are being made again. */
  private final int[] origins;

  /** By slot, {@link SlotMap#vacancies} when its list last held no vacant slot. */
  private final long[] cleanAt;

  private int roundStart;
  private int roundEnd;
  private boolean keeps;

  /**
   * Creates it for the points of some distances.
   *
   * @param needed the entries that a question needs
   * @param spare at least so many more are kept, to stand in for those that are removed
   */
  NeighbourGraph(Distances distances, int needed, int spare, ComputePath path, Workers workers) {
    this.distances = distances;
    this.workers = workers;
    slots = distances.slots;
    matrix = new KeyMatrix(distances);
    lists = NeighbourLists.of(distances, needed + spare, path, workers.count());
    fewest = needed + spare / 4;
    origins = new int[slots.floors.length];

    cleanAt = new long[origins.length];
    queries = new DistanceQuery[workers.count()][POINTS_PER_TASK];
    for (DistanceQuery[] own : queries) {
      Arrays.setAll(own, point -> distances.newQuery(lists.length));
    }
  }

  /**
   * Moves on to the points {@code members[from, to)}. If there are too many newcomers for the lists
   * to repay their upkeep, it empties them instead.
   *
   * @param questions about how many lists will be asked for before the next load
   */
  void load(int[] members, int from, int to, int questions) {
    int end = slots.end;
    slots.retain(members, from, to);
    keeps = 2 * slots.newcomerCount < questions;
    if (!keeps) {
      matrix.isComplete = false;
      lists.forget(0, end);
      distances.admit();
      return;
    }
    for (int slot = 0; slot < end; slot++) {
      lists.forgetIfVacant(slot);
      clean(slot);
    }
    distances.admit();
    matrix.isComplete &= matrix.fits();
    enterNewcomers();
  }

  /** Whether the last load kept the lists, so that the next one is likely to. */
  boolean keeps() {
    return keeps;
  }

  /** Takes vacant slots out of a list, and returns whether any slot has become vacant. */
  boolean clean(int slot) {
    if (cleanAt[slot] == slots.vacancies) {
      return false;
    }
    lists.dropVacant(slot);
    cleanAt[slot] = slots.vacancies;
    return true;
  }

  /** Makes every list again that has fewer entries than this, on all workers. */
  void relistShorterThan(int least) {
    roundEnd = listShorterThan(least);
    measureAllPairsFor(roundEnd);
    workers.run(relisting, tasks(roundEnd));
  }

  /** Prepares for questions about the slots that have no list. */
  void expectQuestionsAboutAll() {
    if (!matrix.isComplete && matrix.fits()) {
      measureAllPairsFor(listShorterThan(1));
    }
  }

  /** Completes the matrix, if that costs less than measuring from so many slots. */
  private void measureAllPairsFor(int count) {
    if (!matrix.isComplete && matrix.fits() && 2 * count > slots.size) {
      workers.run(completing, tasks(slots.end));
      matrix.isComplete = true;
    }
  }

  private int listShorterThan(int least) {
    int count = 0;
    for (int slot = 0; slot < slots.end; slot++) {
      origins[count] = slot;
      // The sign bit of the difference says "shorter".
      count += slots.taken(slot) & (lists.sizes[slot] - least) >>> 31;
    }
    return count;
  }

  /** A worker's query, holding the keys from a slot. */
  DistanceQuery measure(int worker, int slot) {
    DistanceQuery query = queries[worker][0];
    if (matrix.isComplete) {
      matrix.read(query, slot);
    } else {
      query.measure(slot);
    }
    return query;
  }

  /** Makes a list from the keys that a query holds. */
  void relist(DistanceQuery query) {
    lists.fill(query, fewest);
    cleanAt[query.origin] = slots.vacancies;
  }

  private static int tasks(int points) {
    return (points + POINTS_PER_TASK - 1) / POINTS_PER_TASK;
  }

  private void relistTask(int worker, int task) {
    int from = task * POINTS_PER_TASK;
    if (!matrix.isComplete) {
      relistAll(queries[worker], origins, from);
      return;
    }
    for (int i = from; i < Math.min(roundEnd, from + POINTS_PER_TASK); i++) {
      relist(measure(worker, origins[i]));
    }
  }

  private void completeTask(int worker, int task) {
    matrix.measure(queries[worker], task * POINTS_PER_TASK);
  }

  private void measureTask(int worker, int task) {
    relistAll(queries[task], slots.newcomers, roundStart + task * POINTS_PER_TASK);
  }

  private void relistAll(DistanceQuery[] own, int[] list, int from) {
    int to = Math.min(roundEnd, from + POINTS_PER_TASK);
    for (int i = from; i < to; i++) {
      own[i - from].start(list[i]);
    }
    distances.measure(own, to - from, 0);
    if (matrix.isComplete) {
      matrix.write(own, to - from, 0);
    }
    for (int i = 0; i < to - from; i++) {
      relist(own[i]);
    }
  }

  /**
   * In rounds: the workers share out some newcomers to measure, and then the survivors' lists to
   * enter them in. A newcomer's own list has the other newcomers already, so it stays closed until
   * the end.
   */
  private void enterNewcomers() {
    int count = slots.newcomerCount;
    for (roundStart = 0; roundStart < count; roundStart = roundEnd) {
      roundEnd = Math.min(count, roundStart + queries.length * POINTS_PER_TASK);
      workers.run(measuring, tasks(roundEnd - roundStart));
      for (int i = roundStart; i < roundEnd; i++) {
        lists.close(slots.newcomers[i]);
      }
      workers.run(entering, workers.count());
    }
    for (int i = 0; i < count; i++) {
      lists.reopen(slots.newcomers[i]);
    }
  }

  private void enterTask(int worker, int task) {
    int from = GeneLayout.padded(slots.end * task / workers.count());
    int to = GeneLayout.padded(slots.end * (task + 1) / workers.count());
    for (int i = 0; i < roundEnd - roundStart; i++) {
      lists.enter(worker, queries[i / POINTS_PER_TASK][i % POINTS_PER_TASK], from, to);
    }
  }
}
