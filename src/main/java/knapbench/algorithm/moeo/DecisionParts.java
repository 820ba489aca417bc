package knapbench.algorithm.moeo;

import java.util.concurrent.atomic.AtomicLongArray;
import knapbench.algorithm.engine.Population;
import knapbench.pareto.WeightedCrowding;

/**
 * Each member's Dx, as its selection left it. Tournaments read those of only a few members, so in
 * the last front, which stays loaded, each is computed when it is first asked for.
 */
final class DecisionParts {
  /** The bits of no Dx, which is never negative. */
  private static final long UNKNOWN = -1;

  private final WeightedCrowding crowding;
  private final Population population;

  /** By point, the bits of its Dx. */
  private final AtomicLongArray parts;

  private int loadedFrom;

  DecisionParts(WeightedCrowding crowding, Population population) {
    this.crowding = crowding;
    this.population = population;
    parts = new AtomicLongArray(population.candidates.rows.length);
  }

  /** Loads the crowding with a selection's next front, which follows the one before in the list. */
  void load(int rank, int[] members, int from, int to) {
    for (int i = rank == 0 ? from : loadedFrom; i < from; i++) {
      parts.setPlain(members[i], bits(members[i]));
    }
    for (int i = from; i < to; i++) {
      parts.setPlain(members[i], UNKNOWN);
    }
    loadedFrom = from;
    crowding.loadRank(rank, members, from, to);
  }

  /** Between selections, any worker may ask. */
  double of(int member) {
    int point = population.points[member];
    if (point == Population.DUPLICATE) {
      return 0;
    }
    long known = parts.getOpaque(point);
    return Double.longBitsToDouble(known == UNKNOWN ? compute(point) : known);
  }

  /** One worker at a time, as the crowding brings its lists up to date meanwhile. */
  private synchronized long compute(int point) {
    long computed = bits(point);
    parts.setOpaque(point, computed);
    return computed;
  }

  private long bits(int point) {
    return Double.doubleToRawLongBits(crowding.decisionPart(point));
  }
}
