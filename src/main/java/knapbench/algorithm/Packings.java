package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.Rows;

/**
 * Every packing that a run holds, in numbered rows. A row never changes once it is evaluated, so
 * populations and archives are lists of row numbers and no gene is ever copied between them.
 */
final class Packings {
  final int items;
  final int knapsacks;
  final int stride;
  final int[] genes;
  final long[] weights;

  /** Negated values, so that both objectives are minimised. */
  final long[] costs;

  final long[] violations;
  final int[] hashes;

  /** 1 for a row that nothing refers to. */
  private final int[] free;

  Packings(int items, int knapsacks, int rows) {
    this.items = items;
    this.knapsacks = knapsacks;
    stride = Rows.stride(items);
    genes = new int[Math.multiplyExact(rows + 1, stride)];
    weights = new long[rows];
    costs = new long[rows];
    violations = new long[rows];
    hashes = new int[rows];
    free = new int[rows];
  }

  int offset(int row) {
    return row * stride;
  }

  /** Room for genes that nobody will read. */
  int spareOffset() {
    return offset(free.length);
  }

  /** Frees every row; follow it with {@link #keep} for each list that is still in use. */
  void freeAll() {
    Arrays.fill(free, 1);
  }

  void keep(int[] rows, int from, int to) {
    for (int i = from; i < to; i++) {
      free[rows[i]] = 0;
    }
  }

  /** Fills the list with free rows. */
  void take(int[] rows) {
    for (int row = 0, taken = 0; taken < rows.length; row++) {
      rows[taken] = row;
      taken += free[row];
    }
  }

  boolean sameGenes(int a, int b) {
    return hashes[a] == hashes[b]
        && Arrays.equals(genes, offset(a), offset(a) + items, genes, offset(b), offset(b) + items);
  }

  /** Folds a list of rows into a digest. */
  long digest(long start, int[] rows, int from, int to) {
    long digest = start;
    for (int i = from; i < to; i++) {
      digest = 31 * digest + ((weights[rows[i]] * 31 + costs[rows[i]]) * 31 + hashes[rows[i]]);
    }
    return digest;
  }

  /** Under Deb's rule: 1 if row a dominates row b, -1 if b dominates a, else 0. No branches. */
  int dominance(int a, int b) {
    int byViolation = Long.signum(violations[b] - violations[a]);
    int byObjectives = Long.signum(weights[b] - weights[a]) + Long.signum(costs[b] - costs[a]);
    int bothFeasible = (int) (((violations[a] | violations[b]) - 1) >> 63);
    return byViolation + (Integer.signum(byObjectives) & bothFeasible);
  }
}
