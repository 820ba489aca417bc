package knapbench.algorithm.swarm;

import java.util.Arrays;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.ComputePath;

/** A self-organising map of units on a line, each a real vector of genes. Not thread-safe. */
final class SelfOrganisingMap {
  private static final double LEARNING_RATE = 0.7;

  private final SolutionStore store;
  private final int units;
  private final Codebook codebook;
  private final BestMatchingUnit search;
  private final double radius;

  /** By distance. Further away, a pull is under half a unit in the last place of a float of 1. */
  private final double[] falloff;

  private final int[] single = new int[1];

  SelfOrganisingMap(SolutionStore store, int units, ComputePath path) {
    this.store = store;
    this.units = units;
    codebook = Codebook.of(store.items, units, path);
    search = BestMatchingUnit.of(store, codebook, path);
    radius = Math.sqrt((double) units * units + 1) / 2;
    falloff = new double[1 + (int) StrictMath.log(store.knapsacks * 0x1p24)];
    Arrays.setAll(falloff, away -> StrictMath.exp(-away));
  }

  /** Gives each unit the genes of one row. */
  void start(int[] rows) {
    for (int unit = 0; unit < units; unit++) {
      codebook.set(unit, store.genes, store.offset(rows[unit]));
    }
  }

  /** Pulls the nearest unit and its neighbours towards a row; decay falls from 1 to 0. */
  void train(int row, double decay) {
    int winner = nearest(row);
    int reach = (int) Math.min(falloff.length - 1, radius * decay);
    int from = Math.max(0, winner - reach);
    int to = Math.min(units, winner + reach + 1);
    for (int unit = from; unit < to; unit++) {
      codebook.pulls[unit] = (float) (LEARNING_RATE * decay * falloff[Math.abs(unit - winner)]);
    }
    codebook.aim(store.genes, store.offset(row));
    codebook.pull(from, to);
    Arrays.fill(codebook.pulls, from, to, 0);
  }

  /** Gives each row in turn the nearest unit that no earlier one has. */
  void assign(int[] rows, int[] assigned) {
    for (int i = 0; i < rows.length; i++) {
      assigned[i] = search.find(rows, i, rows.length);
      search.bar(assigned[i]);
    }
    search.allowAll();
  }

  /** Finds the nearest unit of each of the first {@code count} rows. */
  void locate(int[] rows, int count, int[] nearest) {
    for (int i = 0; i < count; i++) {
      nearest[i] = search.find(rows, i, count);
    }
  }

  /** The lowest unit at the least distance from a row. */
  int nearest(int row) {
    single[0] = row;
    return search.find(single, 0, 1);
  }
}
