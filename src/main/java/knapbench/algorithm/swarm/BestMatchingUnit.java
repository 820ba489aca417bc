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
 */
class BestMatchingUnit {
  /** Rows estimated against a tile while it is in the first-level cache. */
  private static final int BATCH = 8;

  /** The relative error of one float operation, and a tenth for the errors of errors. */
  private static final double ROUNDING = 1.1 * 0x1p-24;

  private static final int BARRED = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  final Codebook codebook;
  final Query[] queries = new Query[BATCH];

  /** By unit: 0 if it can be chosen, else the bits of infinity. */
  final int[] barred;

  final int[] candidates;

  private final SolutionStore store;

  BestMatchingUnit(SolutionStore store, Codebook codebook) {
    this.store = store;
    this.codebook = codebook;
    Arrays.setAll(queries, slot -> new Query(codebook));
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
    if (turn % BATCH == 0) {
      estimateBatch(rows, turn, Math.min(BATCH, count - turn));
    }
    int found = listCandidates(turn % BATCH);
    return found == 1 ? candidates[0] : measureCandidates(rows[turn], found);
  }

  private void estimateBatch(int[] rows, int from, int batch) {
    for (int slot = 0; slot < batch; slot++) {
      queries[slot].load(store, rows[from + slot]);
    }
    for (int first = 0; first < codebook.width; first += TILE) {
      for (int slot = 0; slot < batch; slot++) {
        estimate(slot, first);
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
  void estimate(int slot, int first) {
    Query query = queries[slot];
    float[] estimates = query.estimates;
    for (int unit = first; unit < first + TILE; unit++) {
      estimates[unit] = codebook.norms[unit] + query.constant;
    }
    for (int term = 0; term < query.terms; term++) {
      int line = codebook.at(first) + query.lines[term];
      float factor = query.factors[term];
      for (int unit = 0; unit < TILE; unit++) {
        estimates[first + unit] += factor * codebook.vectors[line + unit];
      }
    }
  }

  /** Lists the open units within the slack of the best, and returns their number. */
  int listCandidates(int slot) {
    Query query = queries[slot];
    int least = Integer.MAX_VALUE;
    for (int unit = 0; unit < codebook.units; unit++) {
      least = Math.min(least, openBits(query, unit));
    }
    return listWithin(query, query.limit(least), 0, 1, 0);
  }

  /** Of every so-manieth unit, adds the open ones with bits up to the limit to the candidates. */
  final int listWithin(Query query, int limit, int from, int step, int listed) {
    int count = listed;
    for (int unit = from; unit < codebook.units; unit += step) {
      candidates[count] = unit;
      // The sign bit of the difference says "above".
      count += 1 - ((limit - openBits(query, unit)) >>> 31);
    }
    return count;
  }

  /** The bits of an estimate, which are ordered as it is, or of infinity for a barred unit. */
  private int openBits(Query query, int unit) {
    return Math.max(barred[unit], Float.floatToRawIntBits(query.estimates[unit]));
  }

  /** One row's packed items, and its estimated distances. */
  static final class Query {
    /** By term: where its gene is within a tile, and -2 times the gene. */
    final int[] lines;

    final float[] factors;
    final float[] estimates;
    int terms;

    /** What all units share, and the slack, which keeps every estimate above 0. */
    float constant;

    /** Twice a bound on how far an estimate and a measured distance can differ. */
    private float slack;

    Query(Codebook codebook) {
      lines = new int[codebook.items + 1];
      factors = new float[lines.length];
      estimates = new float[codebook.width];
    }

    void load(SolutionStore store, int row) {
      int offset = store.offset(row);
      int count = 0;
      int extent = GeneLayout.extent(store.genes, offset, store.items);
      for (int gene = 0; gene < extent; gene++) {
        lines[count] = gene;
        // 1 if the gene is positive.
        count += -store.genes[offset + gene] >>> 31;
      }
      long own = 0;
      for (int term = 0; term < count; term++) {
        int value = store.genes[offset + lines[term]];
        lines[term] *= TILE;
        factors[term] = -2f * value;
        // The units are raised by 1, which takes 2 x too much off.
        own += value * (value + 2L);
      }
      terms = count;
      // A sum of n terms is off by at most n roundings of the sum of their sizes.
      double largest = store.knapsacks;
      double sizes = 2 * store.items * largest * largest + own * (largest + 3);
      slack = (float) (2 * (store.items + 8) * ROUNDING * sizes);
      constant = own + slack;
    }

    /** The bits of the largest estimate that may hide a distance as small as this one's. */
    int limit(int leastBits) {
      return Float.floatToRawIntBits(Float.intBitsToFloat(leastBits) + slack);
    }
  }
}
