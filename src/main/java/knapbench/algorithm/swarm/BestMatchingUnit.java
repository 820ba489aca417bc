package knapbench.algorithm.swarm;

import static knapbench.algorithm.swarm.Codebook.TILE;

import java.util.Arrays;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;

/**
 * Finds the unit of a {@link Codebook} that is nearest to a row, the lowest of equals.
 *
 * <p>It estimates |x - u|^2 as |x|^2 + |u|^2 - 2 x.u, to which only the packed items add. That
 * rounds differently from the sum of squared differences, which defines the result. So where other
 * units come within the rounding error of the best, those are measured by the definition.
 *
 * <p>A tile has a line of 64 units for each gene. The row (2, 0, 1) reads two of its three lines:
 *
 * <pre>
 *            unit 0  unit 1  ...   term
 * gene 0       3.0     1.0         line 0, factor -4
 * gene 1       1.0     2.0
 * gene 2       1.5     2.0         line 128, factor -2
 * norm         4.25    2.0         of the units before they were raised by 1
 * estimate     0.25    5.0         norm + 2 x 4 + 1 x 3 + the terms, without the slack
 * </pre>
 *
 * <p>Within a group of genes, x.u is at most the mean of x times the sum of u, plus the product of
 * their spreads, by the Cauchy-Schwarz inequality. That bounds a distance from below. Long rows
 * start from those bounds, and only the tiles with a unit that could still be nearest are
 * estimated.
 */
class BestMatchingUnit {
  /** Rows estimated against a tile while it is in the first-level cache. */
  private static final int BATCH = 8;

  private static final int BARRED = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  final Codebook codebook;
  private final UnitQuery[] queries = new UnitQuery[BATCH];

  /** By unit: 0 if it can be chosen, else the bits of infinity. */
  final int[] barred;

  final int[] candidates;

  private final SolutionStore store;

  /** By tile: whether its estimates are those of the genes, and no mere bounds. */
  private final boolean[] refined;

  BestMatchingUnit(SolutionStore store, Codebook codebook) {
    this.store = store;
    this.codebook = codebook;
    Arrays.setAll(queries, slot -> new UnitQuery(codebook));
    refined = new boolean[codebook.width / TILE];
    barred = new int[codebook.width];
    Arrays.fill(barred, codebook.units, codebook.width, BARRED);
    candidates = new int[codebook.width + 2];
  }

  static BestMatchingUnit of(SolutionStore store, Codebook codebook, ComputePath path) {
    return path.usesVectors()
        ? VectorBestMatchingUnit.of(store, codebook)
        : new BestMatchingUnit(store, codebook);
  }

  final void bar(int unit) {
    barred[unit] = BARRED;
  }

  final void allowAll() {
    Arrays.fill(barred, 0, codebook.units, 0);
  }

  /** Call it for turns 0 to {@code count - 1} in order, and change no unit meanwhile. */
  final int find(int[] rows, int turn, int count) {
    int found;
    if (GeneLayout.skipsTails(store.stride)) {
      found = listFromBounds(queries[0], rows[turn]);
    } else {
      if (turn % BATCH == 0) {
        estimateBatch(rows, turn, Math.min(BATCH, count - turn));
      }
      found = listCandidates(queries[turn % BATCH]);
    }
    return found == 1 ? candidates[0] : measureCandidates(rows[turn], found);
  }

  private int listFromBounds(UnitQuery query, int row) {
    query.load(store, row);

    for (int first = 0; first < codebook.width; first += TILE) {
      estimate(query, query.coarse, first);
    }
    Arrays.fill(refined, false);
    int found = listCandidates(query);
    while (refineOne(query, found)) {
      found = listCandidates(query);
    }
    return found;
  }

  /** Estimates the tile of the first candidate that has only a bound, if there is one. */
  private boolean refineOne(UnitQuery query, int found) {
    for (int i = 0; i < found; i++) {
      int tile = candidates[i] / TILE;
      if (!refined[tile]) {
        refined[tile] = true;
        estimate(query, query.fine, tile * TILE);
        return true;
      }
    }
    return false;
  }

  private void estimateBatch(int[] rows, int from, int batch) {
    for (int slot = 0; slot < batch; slot++) {
      queries[slot].load(store, rows[from + slot]);
    }
    for (int first = 0; first < codebook.width; first += TILE) {
      for (int slot = 0; slot < batch; slot++) {
        estimate(queries[slot], queries[slot].fine, first);
      }
    }
  }

  private int measureCandidates(int row, int count) {
    codebook.aim(store.genes, store.offset(row));
    candidates[count] = candidates[0];
    long nearest = Long.MAX_VALUE;
    for (int i = 0; i < count; i += 2) {
      nearest = Math.min(nearest, codebook.nearer(candidates[i], candidates[i + 1]));
    }
    return (int) nearest;
  }

  /** A query's estimates for the tile of units from {@code first} on. */
  void estimate(UnitQuery query, UnitQuery.Terms terms, int first) {
    float[] estimates = query.estimates;
    for (int unit = first; unit < first + TILE; unit++) {
      estimates[unit] = codebook.norms[unit] + terms.constant;
    }
    for (int term = 0; term < terms.count; term++) {
      int line = codebook.at(first) + terms.lines[term];
      float factor = terms.factors[term];
      for (int unit = 0; unit < TILE; unit++) {
        estimates[first + unit] += factor * codebook.vectors[line + unit];
      }
    }
  }

  /** Lists the open units within the slack of the best, and returns their number. */
  int listCandidates(UnitQuery query) {
    int least = Integer.MAX_VALUE;
    for (int unit = 0; unit < codebook.units; unit++) {
      least = Math.min(least, openBits(query, unit));
    }
    return listWithin(query, query.limit(least), 0, 1, 0);
  }

  /** Of every so-manieth unit, adds the open ones with bits up to the limit to the candidates. */
  final int listWithin(UnitQuery query, int limit, int from, int step, int listed) {
    int count = listed;
    for (int unit = from; unit < codebook.units; unit += step) {
      candidates[count] = unit;
      // The sign bit of the difference says "above".
      count += 1 - ((limit - openBits(query, unit)) >>> 31);
    }
    return count;
  }

  /** The bits of an estimate, which are ordered as it is, or of infinity for a barred unit. */
  private int openBits(UnitQuery query, int unit) {
    return Math.max(barred[unit], Float.floatToRawIntBits(query.estimates[unit]));
  }
}
