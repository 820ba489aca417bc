package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Rows;

/**
 * A self-organising map of units on a line, each a real vector of genes. Not thread-safe.
 *
 * <p>The vectors are floats, stored in tiles of units, gene by gene, so that one pass serves many
 * units, and raised by 1 so that they never decay into slow subnormal numbers.
 */
class UnitMap {
  /** Units are padded to whole tiles. */
  static final int TILE = 4 * Rows.BLOCK;

  /** Rows measured against a tile while it is in the first-level cache. */
  static final int BATCH = 8;

  private static final int BARRED = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);
  private static final double LEARNING_RATE = 0.7;

  /** From further away the pull is under half a unit in the last place of a float of 1 or more. */
  private static final int REACH = 23;

  final int items;
  final int width;
  final float[] vectors;

  /** For each row of the batch: its genes raised by 1, and its squared distance to each unit. */
  final float[][] targets;

  final float[][] distances;

  /** By unit: 0 if it can be chosen, else the bits of infinity. */
  final int[] barred;

  final float[] pulls;

  private final Packings packings;
  private final int units;
  private final double radius;
  private final double[] falloff = new double[REACH + 1];

  UnitMap(Packings packings, int units) {
    this.packings = packings;
    this.units = units;
    items = packings.items;
    width = Rows.roundUp(units, TILE);
    vectors = new float[packings.items * width];
    barred = new int[width];
    Arrays.fill(barred, units, width, BARRED);
    targets = new float[BATCH][items];
    distances = new float[BATCH][width];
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
        vectors[at(unit) + gene * TILE] = packings.genes[packings.offset(rows[unit]) + gene] + 1f;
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
    pull(targets[0], from, to);
    Arrays.fill(pulls, from, to, 0);
  }

  /** Gives each row in turn the nearest unit that no earlier one has. */
  final void assign(int[] rows, int[] assigned) {
    for (int i = 0; i < rows.length; i++) {
      assigned[i] = nearestInTurn(rows, i, rows.length);
      barred[assigned[i]] = BARRED;
    }
    Arrays.fill(barred, 0, units, 0);
  }

  /** Finds the nearest unit of each of the first {@code count} rows. */
  final void locate(int[] rows, int count, int[] nearest) {
    for (int i = 0; i < count; i++) {
      nearest[i] = nearestInTurn(rows, i, count);
    }
  }

  /** The lowest unit at the least distance from a row. */
  final int nearest(int row) {
    aim(row, targets[0]);
    measureBatch(1);
    return least(distances[0]);
  }

  private int nearestInTurn(int[] rows, int turn, int count) {
    if (turn % BATCH == 0) {
      int batch = Math.min(BATCH, count - turn);
      for (int i = 0; i < batch; i++) {
        aim(rows[turn + i], targets[i]);
      }
      measureBatch(batch);
    }
    return least(distances[turn % BATCH]);
  }

  private void aim(int row, float[] target) {
    int offset = packings.offset(row);
    for (int gene = 0; gene < items; gene++) {
      target[gene] = packings.genes[offset + gene] + 1f;
    }
  }

  private void measureBatch(int batch) {
    for (int first = 0; first < width; first += TILE) {
      for (int i = 0; i < batch; i++) {
        measure(targets[i], first, distances[i]);
      }
    }
  }

  /** Where a unit's first gene is; the next ones follow a tile apart. */
  final int at(int unit) {
    return unit / TILE * TILE * items + unit % TILE;
  }

  /** Squared distances to the tile of units from {@code first} on. */
  void measure(float[] target, int first, float[] out) {
    Arrays.fill(out, first, first + TILE, 0);
    for (int gene = 0, at = at(first); gene < items; gene++, at += TILE) {
      for (int unit = 0; unit < TILE; unit++) {
        float difference = target[gene] - vectors[at + unit];
        out[first + unit] += difference * difference;
      }
    }
  }

  /** The lowest unit at the least distance that is not barred. */
  int least(float[] distance) {
    int nearest = -1;
    for (int unit = 0; unit < units; unit++) {
      if (barred[unit] == 0 && (nearest < 0 || distance[unit] < distance[nearest])) {
        nearest = unit;
      }
    }
    return nearest;
  }

  /** Applies {@link #pulls}, which are 0 outside the range. */
  void pull(float[] target, int from, int to) {
    for (int unit = from; unit < to; unit++) {
      for (int gene = 0, at = at(unit); gene < items; gene++, at += TILE) {
        vectors[at] += pulls[unit] * (target[gene] - vectors[at]);
      }
    }
  }
}
