package knapbench.algorithm.swarm;

import static knapbench.algorithm.swarm.Codebook.GROUP;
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
  private final Codebook codebook;

  /** Twice a bound on how far an estimate and a measured distance can differ. */
  private float slack;

  /** The sum of the genes loaded so far, and of their squares. */
  private long total;

  private long norm;

  UnitQuery(Codebook codebook) {
    this.codebook = codebook;
    fine = new Terms(codebook.items);
    coarse = new Terms(codebook.lines - codebook.items);
    estimates = new float[codebook.width];
  }

  void load(SolutionStore store, int row) {
    int offset = store.offset(row);
    int extent = GeneLayout.extent(store.genes, offset, store.extents[row]);
    fine.count = 0;
    coarse.count = 0;
    total = 0;
    norm = 0;
    for (int word = 0; word < extent; word += GeneLayout.BLOCK) {
      loadGroup(store.genes, offset, word, Math.min(extent, word + GeneLayout.BLOCK));
    }
    // The units are raised by 1, which takes 2 x too much off.
    long own = norm + 2 * total;
    // A sum of n terms is off by at most n roundings of the sum of their sizes.
    double largest = store.knapsacks;
    double sizes = 2 * store.items * largest * largest + own * (largest + 3);
    slack = (float) (2 * (store.items + 8) * ROUNDING * sizes);
    fine.constant = own + slack;
    coarse.constant = norm + slack;
  }

  /** Adds the terms of one group's words. */
  private void loadGroup(int[] genes, int offset, int from, int to) {
    int[] lines = fine.lines;
    float[] factors = fine.factors;
    int count = fine.count;
    int sum = 0;
    int squares = 0;
    for (int word = from; word < to; word++) {
      int four = genes[offset + word];
      if (four == 0) {
        continue;
      }
      for (int i = 0; i < GENES_PER_WORD; i++) {
        int value = four >>> (Byte.SIZE * i) & 0xff;
        lines[count] = (GENES_PER_WORD * word + i) * TILE;
        factors[count] = FACTORS[value];
        // 1 if the gene is positive.
        count += -value >>> 31;
        sum += value;
        squares += value * value;
      }
    }
    fine.count = count;
    total += sum;
    norm += squares;
    if (sum > 0) {
      double mean = (double) sum / GROUP;
      int line = codebook.coarseLine(GENES_PER_WORD * from);
      coarse.add(line, mean);
      coarse.add(line + TILE, Math.sqrt(squares - sum * mean));
    }
  }

  /** The bits of the largest estimate that may hide a distance as small as this one's. */
  int limit(int leastBits) {
    return Float.floatToRawIntBits(Float.intBitsToFloat(leastBits) + slack);
  }

  /** An estimate is the constant, plus the unit's norm, plus each factor times the unit's line. */
  static final class Terms {

    /** By term: where its gene is within a tile, and -2 times the gene. */
    final int[] lines;

    final float[] factors;
    int count;

    /** What all units share, and the slack, which keeps every estimate above 0. */
    float constant;

    Terms(int most) {
      lines = new int[most + 1];
      factors = new float[lines.length];
    }

    private void add(int line, double gene) {
      lines[count] = line;
      factors[count++] = (float) (-2 * gene);
    }
  }
}
