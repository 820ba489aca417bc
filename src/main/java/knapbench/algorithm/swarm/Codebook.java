package knapbench.algorithm.swarm;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;

/**
 * The vectors of a map's units. They are floats, stored in tiles of units, gene by gene, so that
 * one pass serves many units, and raised by 1 so that they never decay into slow subnormal numbers.
 */
class Codebook {
  /** Units are padded to whole tiles. */
  static final int TILE = 4 * GeneLayout.BLOCK;

  /**
   * Genes that two coarse genes stand for: their sum, and their spread, which is their distance
   * from their mean.
   */
  static final int GROUP = GeneLayout.GENES_PER_WORD * GeneLayout.BLOCK;

  /** Raises a group's sum of squares by more than rounding can take off its squared spread. */
  static final float ROUND_UP = 1 + 8 * GROUP * 0x1p-24f;

  final int items;

  /** The lines of a tile: one for each gene, and then one for each coarse gene, not raised. */
  final int lines;

  final int units;
  final int width;
  final float[] vectors;

  /** By unit, its squared length before it was raised. */
  final float[] norms;

  /** The genes that units are measured against or pulled towards, raised by 1. */
  final float[] target;

  /** By unit, the share of the way to the target that {@link #pull} takes it. */
  final float[] pulls;

  Codebook(int items, int units) {
    this.items = items;
    this.units = units;
    width = GeneLayout.roundUp(units, TILE);
    lines = items + 2 * ((items + GROUP - 1) / GROUP);
    vectors = new float[lines * width];

    norms = new float[width];
    target = new float[GeneLayout.GENES_PER_WORD * GeneLayout.words(items)];
    pulls = new float[width];
  }

  static Codebook of(int items, int units, ComputePath path) {
    return path.usesVectors() ? VectorCodebook.of(items, units) : new Codebook(items, units);
  }

  /** Where a unit's first gene is; the next ones follow a tile apart. */
  final int at(int unit) {
    return unit / TILE * TILE * lines + unit % TILE;
  }

  final void set(int unit, int[] genes, int offset) {
    aim(genes, offset);
    for (int gene = 0, at = at(unit); gene < items; gene++, at += TILE) {
      vectors[at] = target[gene];
    }
    summarise(unit);
  }

  final void aim(int[] genes, int offset) {
    for (int gene = 0; gene < target.length; gene += GeneLayout.GENES_PER_WORD) {
      int word = genes[offset + (gene >> 2)];
      for (int i = 0; i < GeneLayout.GENES_PER_WORD; i++) {
        target[gene + i] = (word >>> (Byte.SIZE * i) & 0xff) + 1;
      }
    }
  }

  /**
   * Of two units, the one nearer to the target, or the lower of equals: the bits of its squared
   * distance in the high half, and its number in the low. Neither sum waits for the other.
   */
  final long nearer(int a, int b) {
    float toA = 0;
    float toB = 0;
    for (int gene = 0, atA = at(a), atB = at(b); gene < items; gene++, atA += TILE, atB += TILE) {
      toA += (target[gene] - vectors[atA]) * (target[gene] - vectors[atA]);
      toB += (target[gene] - vectors[atB]) * (target[gene] - vectors[atB]);
    }
    return Math.min(
        (long) Float.floatToRawIntBits(toA) << 32 | a,
        (long) Float.floatToRawIntBits(toB) << 32 | b);
  }

  /** Applies {@link #pulls}, which are 0 outside the range. */
  void pull(int from, int to) {
    for (int unit = from; unit < to; unit++) {
      for (int gene = 0, at = at(unit); gene < items; gene++, at += TILE) {
        vectors[at] += pulls[unit] * (target[gene] - vectors[at]);
      }
      summarise(unit);
    }
  }

  /** Where in a tile the sum of the group from this gene on is. Its spread is in the next line. */
  final int coarseLine(int first) {
    return (items + 2 * (first / GROUP)) * TILE;
  }

  /** Works out a unit's coarse genes and its norm. */
  private void summarise(int unit) {
    int start = at(unit);
    norms[unit] = 0;
    for (int first = 0; first < items; first += GROUP) {
      float sum = 0;
      float squares = 0;
      for (int gene = first; gene < Math.min(items, first + GROUP); gene++) {
        float value = vectors[start + gene * TILE] - 1;
        sum += value;
        squares += value * value;
      }
      vectors[start + coarseLine(first)] = sum;
      vectors[start + coarseLine(first) + TILE] =
          (float) Math.sqrt(squares * ROUND_UP - sum * sum / GROUP);
      norms[unit] += squares;
    }
  }
}
