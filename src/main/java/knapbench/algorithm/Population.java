package knapbench.algorithm;

import java.util.Arrays;
import knapbench.pareto.Crowding;
import knapbench.pareto.IndexSorter;

/** The members of one generation, by rising rank, and the survivor selection that renews them. */
final class Population {
  final int size;

  /** By member. */
  final int[] rows;

  final int[] ranks;
  final double[] objectiveCrowding;
  final double[] decisionCrowding;

  /** The parents followed by the children, during a selection. */
  final Roster candidates;

  private final Duplicates duplicates;
  private final boolean dropsDuplicates;
  private final boolean incremental;
  private final IndexSorter sorter;
  private final long[] scores;
  private final long[] pointNumbers;
  private int admitted;

  Population(Packings packings, Settings settings) {
    size = settings.population();
    rows = new int[size];
    ranks = new int[size];
    objectiveCrowding = new double[size];
    decisionCrowding = new double[size];
    candidates = new Roster(packings, 2 * size);
    duplicates = new Duplicates(packings, 2 * size);
    dropsDuplicates = dropsDuplicates(settings);
    incremental = settings.preset() == Preset.PRACTICAL;
    sorter = new IndexSorter(2 * size);
    scores = new long[2 * size];
    pointNumbers = new long[2 * size];
    Arrays.setAll(pointNumbers, point -> point);
  }

  private static boolean dropsDuplicates(Settings settings) {
    boolean usually =
        settings.preset() == Preset.PRACTICAL
            || settings.algorithm() == Algorithm.MOEO_WCD
            || settings.algorithm() == Algorithm.MODE;
    return settings.variants().contains(Variant.DROP_DUPLICATES)
        || (usually && !settings.variants().contains(Variant.KEEP_DUPLICATES));
  }

  void clear() {
    admitted = 0;
  }

  /** Keeps the best of the members and the children: by rank, then by the niche's measure. */
  void select(int[] children, Niche niche) {
    candidates.clear();
    candidates.add(rows, 0, admitted);
    candidates.add(children, 0, children.length);
    if (dropsDuplicates) {
      duplicates.remove(candidates);
    }
    int fronts = candidates.rank();
    admitted = 0;
    for (int rank = 0; rank < fronts && admitted < size; rank++) {
      int from = candidates.starts[rank];
      int to = candidates.starts[rank + 1];
      Crowding crowding = niche.load(candidates.members, from, to);
      int end = incremental ? trim(crowding, from, to) : orderOnce(crowding, from, to);
      admit(niche, rank, from, end);
    }
    refill(fronts);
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

  /** Orders the front from the loneliest down, and returns the end of those that fit. */
  private int orderOnce(Crowding crowding, int from, int to) {
    int[] members = candidates.members;
    for (int i = from; i < to; i++) {
      scores[members[i]] = -Double.doubleToRawLongBits(crowding.value(members[i]));
    }
    sorter.sort(members, from, to, scores, pointNumbers);
    return Math.min(to, from + size - admitted);
  }

  private void admit(Niche niche, int rank, int from, int to) {
    for (int i = from, member = admitted; i < to; i++, member++) {
      int point = candidates.members[i];
      rows[member] = candidates.rows[point];
      ranks[member] = rank;
      objectiveCrowding[member] = niche.objectiveCrowding(point);
      decisionCrowding[member] = niche.decisionCrowding(point);
    }
    admitted += to - from;
  }

  private void refill(int rank) {
    for (int i = 0; admitted < size; i++, admitted++) {
      rows[admitted] = duplicates.setAside[i];
      ranks[admitted] = rank;
      objectiveCrowding[admitted] = 0;
      decisionCrowding[admitted] = 0;
    }
  }
}
