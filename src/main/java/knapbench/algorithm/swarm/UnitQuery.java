package knapbench.algorithm.swarm;

import static knapbench.algorithm.swarm.Codebook.GROUP;
import static knapbench.algorithm.swarm.Codebook.GROUP_SCALE;
import static knapbench.algorithm.swarm.Codebook.TILE;
import static knapbench.compute.GeneLayout.GENES_PER_WORD;

import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.GeneLayout;

/**
 * One row as the terms of its distances to the units of a {@link Codebook}, and their estimates.
 */
final class UnitQuery {
  /** The relative error of one float operation, and a tenth for the errors of errors. */
  private static final double ROUNDING = 1.1 * 0x1p-24;

  /** By gene, -2 times it: looking it up is quicker than converting it. */
  private static final float[] FACTORS = new float[256];

  static {
    for (int gene = 0; gene < FACTORS.length; gene++) {
      FACTORS[gene] = -2f * gene;
    }
  }

  final Terms fine;
  final Terms coarse;
  final float[] estimates;

  /** Twice a bound on how far an estimate and a measured distance can differ. */
  private float slack;

  UnitQuery(Codebook codebook) {
    fine = new Terms(codebook.items, codebook.norms);
    coarse = new Terms(codebook.lines - codebook.items, codebook.coarseNorms);
    estimates = new float[codebook.width];
  }

  void load(SolutionStore store, int row) {
    int offset = store.offset(row);
    int extent = GeneLayout.extent(store.genes, offset, store.extents[row]);
    int count = 0;
    long own = 0;
    int[] lines = fine.lines;
    float[] factors = fine.factors;
    for (int word = 0; word < extent; word++) {
      int four = store.genes[offset + word];
      if (four == 0) {
        continue;
      }
      int share = 0;
      for (int i = 0; i < GENES_PER_WORD; i++) {
        int value = four >>> (Byte.SIZE * i) & 0xff;
        lines[count] = (GENES_PER_WORD * word + i) * TILE;
        factors[count] = FACTORS[value];
        // 1 if the gene is positive.
        count += -value >>> 31;
        // The units are raised by 1, which takes 2 x too much off.
        share += value * (value + 2);
      }
      own += share;
    }
    fine.count = count;
    // A sum of n terms is off by at most n roundings of the sum of their sizes.
    double largest = store.knapsacks;
    double sizes = 2 * store.items * largest * largest + own * (largest + 3);
    slack = (float) (2 * (store.items + 8) * ROUNDING * sizes);
    fine.constant = own + slack;
  }

  /** Adds the coarse terms of the row that was loaded. */
  void loadCoarse(SolutionStore store, int row) {
    coarse.count = (store.extents[row] * GENES_PER_WORD + GROUP - 1) / GROUP;
    double own = 0;
    for (int group = 0, at = store.offset(row); group < coarse.count; group++) {
      int halves = 0;
      for (int i = 0; i < GROUP / GENES_PER_WORD; i++, at++) {
        halves += (store.genes[at] & GeneLayout.EVEN) + (store.genes[at] >>> 8 & GeneLayout.EVEN);
      }
      float value = ((halves & 0xffff) + (halves >>> 16)) * GROUP_SCALE;
      coarse.lines[group] = (store.items + group) * TILE;
      coarse.factors[group] = -2 * value;
      own += value * value;
    }
    coarse.constant = (float) own + slack;
  }

  /** The bits of the largest estimate that may hide a distance as small as this one's. */
  int limit(int leastBits) {
    return Float.floatToRawIntBits(Float.intBitsToFloat(leastBits) + slack);
  }

  /** An estimate is the constant, plus the unit's norm, plus each factor times the unit's line. */
  static final class Terms {
    final float[] norms;

    /** By term: where its gene is within a tile, and -2 times the gene. */
    final int[] lines;

    final float[] factors;
    int count;

    /** What all units share, and the slack, which keeps every estimate above 0. */
    float constant;

    Terms(int most, float[] norms) {
      this.norms = norms;
      lines = new int[most + 1];
      factors = new float[lines.length];
    }
  }
}
