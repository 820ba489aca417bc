package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Rows;

/**
 * A self-organising map of units on a line, each a real vector of genes. Not thread-safe.
 *
 * <p>The vectors are floats, stored gene by gene so that one pass serves many units, and raised by
 * 1 so that they never decay into slow subnormal numbers.
 */
class UnitMap {
  /** Units are padded to whole tiles. */
  static final int TILE = 4 * Rows.BLOCK;

  private static final double LEARNING_RATE = 0.7;

  /** From further away the pull is under half a unit in the last place of a float of 1 or more. */
  private static final int REACH = 23;

  final Packings packings;
  final int width;
  final float[] vectors;

  /** By unit: 0 if it can be chosen, else infinity; a squared distance starts from this. */
  final float[] barred;

  final float[] distances;
  final float[] pulls;

  private final int units;
  private final double radius;
  private final double[] falloff = new double[REACH + 1];

  UnitMap(Packings packings, int units) {
    this.packings = packings;
    this.units = units;
    width = Rows.roundUp(units, TILE);
    vectors = new float[packings.items * width];
    barred = new float[width];
    Arrays.fill(barred, units, width, Float.POSITIVE_INFINITY);
    distances = new float[width];
    pulls = new float[width];
    radius = Math.sqrt((double) units * units + 1) / 2;
    Arrays.setAll(falloff, away -> StrictMath.exp(-away));
  }

  static UnitMap of(Packings packings, int units, ComputePath path) {
    return path.usesVectors() ? VectorUnitMap.of(packings, units) : new UnitMap(packings, units);
  }

  /** Gives each unit the genes of one row. */
  final void start(int[] rows) {
    for (int gene = 0; gene < packings.items; gene++) {
      for (int unit = 0; unit < units; unit++) {
        vectors[gene * width + unit] = packings.genes[packings.offset(rows[unit]) + gene] + 1f;
      }
    }
  }

  /** Pulls the nearest unit and its neighbours towards a row; decay falls from 1 to 0. */
  final void train(int row, double decay) {
    int winner = nearest(row);
    int reach = (int) Math.min(REACH, radius * decay);
    int from = Math.max(0, winner - reach);
    int to = Math.min(units, winner + reach + 1);
    for (int unit = from; unit < to; unit++) {
      pulls[unit] = (float) (LEARNING_RATE * decay * falloff[Math.abs(unit - winner)]);
    }
    pull(packings.offset(row), from, to);
    Arrays.fill(pulls, from, to, 0);
  }

  /** Gives each row in turn the nearest unit that no earlier one has. */
  final void assign(int[] rows, int[] assigned) {
    for (int i = 0; i < rows.length; i++) {
      assigned[i] = nearest(rows[i]);
      barred[assigned[i]] = Float.POSITIVE_INFINITY;
    }
    Arrays.fill(barred, 0, units, 0);
  }

  /** The lowest unit at the least distance from a row. */
  int nearest(int row) {
    System.arraycopy(barred, 0, distances, 0, units);
    for (int gene = 0; gene < packings.items; gene++) {
      float x = packings.genes[packings.offset(row) + gene] + 1f;
      for (int unit = 0; unit < units; unit++) {
        float difference = x - vectors[gene * width + unit];
        distances[unit] += difference * difference;
      }
    }
    int nearest = 0;
    for (int unit = 1; unit < units; unit++) {
      nearest = distances[unit] < distances[nearest] ? unit : nearest;
    }
    return nearest;
  }

  /** Applies {@link #pulls}, which are 0 outside the range. */
  void pull(int offset, int from, int to) {
    for (int gene = 0; gene < packings.items; gene++) {
      float x = packings.genes[offset + gene] + 1f;
      for (int unit = from; unit < to; unit++) {
        vectors[gene * width + unit] += pulls[unit] * (x - vectors[gene * width + unit]);
      }
    }
  }
}
