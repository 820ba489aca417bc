package knapbench.algorithm.engine;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;
import knapbench.pareto.archive.RowCodec;
import knapbench.pareto.distance.GeneMatrix;

/**
 * Every packing that a run holds, in numbered rows. A row never changes once it is evaluated, so
 * populations and archives are lists of row numbers and no gene is ever copied between them.
 */
public final class SolutionStore {
  public final int items;
  public final int knapsacks;

  /** The words that a row's genes take, and the distance between rows. */
  public final int width;

  public final int stride;
  public final int[] genes;
  public final long[] weights;

  /** Negated values, so that both objectives are minimised. */
  public final long[] costs;

  public final long[] violations;
  public final int[] hashes;

  /** By row: from this word on, all genes are 0, and no kernel need touch them. */
  public final int[] extents;

  /** 1 for a row that an earlier one is known to equal, or to dominate and be feasible; else 0. */
  public final int[] redundant;

  public final RowCodec codec;

  /** A new number each time that a row is taken, over all runs. */
  private final long[] serials;

  /** 1 for a row that nothing refers to. */
  private final int[] free;

  /** By row, its extent before it was taken again. */
  private final int[] written;

  private final boolean skipsTails;
  private final OutOfLine.Kernel hashing = this::hash;
  private long lastSerial;

  public SolutionStore(int items, int knapsacks, int rows, ComputePath path) {
    this.items = items;
    this.knapsacks = knapsacks;
    stride = GeneLayout.stride(items);
    width = GeneLayout.words(items);
    genes = GeneLayout.newRows(rows + 1, items);
    weights = new long[rows];
    costs = new long[rows];
    violations = new long[rows];
    hashes = new int[rows];
    codec = RowCodec.of(items, knapsacks, path);
    redundant = new int[rows];
    serials = new long[rows];
    free = new int[rows];
    skipsTails = GeneLayout.skipsTails(stride);
    extents = new int[rows];
    written = new int[rows];
    Arrays.fill(extents, width);
  }

  /** The genes of a list of rows, as numbered points. The view follows changes to the list. */
  public GeneMatrix view(int[] rows) {
    return new GeneMatrix(genes, rows, serials, extents, items, knapsacks);
  }

  public int offset(int row) {
    return row * stride;
  }

  /** Room for genes that nobody will read. */
  public int spareOffset() {
    return offset(free.length);
  }

  /** Frees every row; follow it with {@link #keep} for each list that is still in use. */
  public void freeAll() {
    Arrays.fill(free, 1);
  }

  public void keep(int[] rows, int from, int to) {
    for (int i = from; i < to; i++) {
      free[rows[i]] = 0;
    }
  }

  /** Fills the list with free rows, each to be written whole unless it is confined. */
  void take(int[] rows) {
    for (int row = 0, taken = 0; taken < rows.length; row++) {
      rows[taken] = row;
      taken += free[row];
    }
    for (int i = 0; i < rows.length; i++) {
      serials[rows[i]] = lastSerial + 1 + i;
      redundant[rows[i]] = 0;
    }
    lastSerial += rows.length;
    for (int i = 0; skipsTails && i < rows.length; i++) {
      written[rows[i]] = extents[rows[i]];
      extents[rows[i]] = width;
    }
  }

  /** Clears a new row from another row's extent on, so that only the genes before need writing. */
  void confine(int row, int extent) {
    if (skipsTails) {
      Arrays.fill(genes, offset(row) + extent, offset(row) + Math.max(extent, written[row]), 0);
      extents[row] = extent;
    }
  }

  /** Notes that genes before {@code end} have changed. */
  void extend(int row, int end) {
    if (skipsTails) {
      extents[row] = Math.max(extents[row], GeneLayout.words(end));
    }
  }

  /** Takes the least extent and the hash of a row that will not change again. */
  void seal(int row) {
    if (skipsTails) {
      extents[row] = GeneLayout.extent(genes, offset(row), extents[row]);
    }
    OutOfLine.run(hashing, row, extents[row]);
  }

  private void hash(int row, int extent) {
    hashes[row] = codec.hash(genes, offset(row), extent);
  }

  boolean sameGenes(int a, int b) {
    return hashes[a] == hashes[b]
        && Arrays.equals(
            genes, offset(a), offset(a) + extents[a], genes, offset(b), offset(b) + extents[b]);
  }

  /** Folds a list of rows into a digest. */
  public long digest(long start, int[] rows, int from, int to) {
    long digest = start;
    for (int i = from; i < to; i++) {
      digest = 31 * digest + ((weights[rows[i]] * 31 + costs[rows[i]]) * 31 + hashes[rows[i]]);
    }
    return digest;
  }

  /** Under Deb's rule: 1 if row a dominates row b, -1 if b dominates a, else 0. No branches. */
  public int dominance(int a, int b) {
    int byViolation = Long.signum(violations[b] - violations[a]);
    int byObjectives = Long.signum(weights[b] - weights[a]) + Long.signum(costs[b] - costs[a]);
    // All ones if neither row has a violation, else 0.
    int bothFeasible = (int) (((violations[a] | violations[b]) - 1) >> 63);
    return byViolation + (Integer.signum(byObjectives) & bothFeasible);
  }
}
