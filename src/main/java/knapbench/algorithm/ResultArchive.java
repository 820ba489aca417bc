package knapbench.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.pareto.archive.Archive;
import knapbench.pareto.archive.RowCodec;

/**
 * The external archive: the distinct, feasible, undominated packings among the rows that it is
 * shown.
 */
final class ResultArchive {
  /** An automatic bound holds at most this many packings, and as many as fit in 128 MB. */
  private static final int MOST_PACKINGS = 100_000;

  private static final int MOST_WORDS = 1 << 25;

  /** Past 16 MB, it sets no more aside than half of a run's evaluations would need. */
  private static final int AMPLE_WORDS = 1 << 22;

  private final OffspringGenerator generator;
  private final Archive archive;
  private final int[] useful;

  ResultArchive(OffspringGenerator generator, int capacity) {
    this.generator = generator;
    archive = new Archive(generator.store.codec, capacity);
    useful = new int[generator.offspring.length];
  }

  /** The bound that the settings ask for. No run can find more packings than it evaluates. */
  static int capacity(RowCodec codec, Settings settings) {
    long ample = Math.max(AMPLE_WORDS / codec.width(), settings.evaluations() / 2);
    long automatic = Math.min(ample, Math.min(MOST_PACKINGS, MOST_WORDS / codec.width()));
    return (int)
        Math.min(settings.evaluations(), settings.archive() > 0 ? settings.archive() : automatic);
  }

  void clear() {
    archive.clear();
  }

  /** Offers rows in order. */
  void offerAll(int[] rows) {
    for (int row : rows) {
      offer(row);
    }
  }

  /**
   * Offers a generation's offspring, all earlier ones having been offered. A redundant one would
   * change nothing, unless the archive has lost something to its bound.
   */
  void offerOffspring(int[] offspring) {
    SolutionStore store = generator.store;
    int count = 0;
    for (int i = 0; i < offspring.length; i++) {
      useful[count] = i;
      count += 1 - store.redundant[offspring[i]];
    }
    int next = 0;
    for (int i = 0; i < count && isWhole(); i++) {
      offer(offspring[useful[i]]);
      next = useful[i] + 1;
    }
    if (!isWhole()) {
      for (; next < offspring.length; next++) {
        offerAfterLosses(offspring[next]);
      }
    }
  }

  private boolean isWhole() {
    return archive.droppedPoints() + archive.droppedRows() == 0;
  }

  /** A redundant row may not have been completed. */
  private void offerAfterLosses(int row) {
    if (generator.store.redundant[row] == 1) {
      generator.complete(row);
    }
    offer(row);
  }

  private void offer(int row) {
    SolutionStore store = generator.store;
    if (store.violations[row] == 0) {
      archive.offer(
          store.weights[row],
          store.costs[row],
          store.genes,
          store.offset(row),
          store.extents[row],
          store.hashes[row]);
    }
  }

  long checksum() {
    return archive.checksum();
  }

  Front front(long evaluations) {
    return front(archive, generator.store.codec, generator.order::restore, evaluations);
  }

  /**
   * A copy that stays packed until a packing is asked for, and is then put in the instance's order.
   */
  static Front front(
      Archive archive, RowCodec codec, UnaryOperator<int[]> restore, long evaluations) {
    List<Front.Point> points = new ArrayList<>();
    for (int point = 0; point < archive.points(); point++) {
      int[] packed = archive.packedRows(point);
      points.add(
          new Front.Point(
              archive.first(point),
              -archive.second(point),
              packed.length / codec.width(),
              index -> restore.apply(codec.unpack(packed, index * codec.width()))));
    }
    return new Front(evaluations, points, archive.droppedRows(), archive.droppedPoints());
  }
}
