package knapbench.peers;

import knapbench.algorithm.operator.Mutation;
import knapbench.algorithm.operator.ResetMutation;
import knapbench.algorithm.operator.Seeding;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.Evaluator;
import knapbench.problem.ItemOrder;
import knapbench.problem.Repair;

/**
 * Our own kernels, on rows as they lay them out. The last place of a row's array holds its extent,
 * so that a peer skips the zeros at the end of a long row as we do.
 */
final class SharedOperators implements Operators<int[]> {
  private final RandomStream draws;
  private final int items;
  private final int stride;
  private final Seeding seeding;
  private final Mutation mutation;
  private final Evaluator evaluator;
  private final Repair repair;

  SharedOperators(ItemOrder order, long seed) {
    draws = new RandomStream(seed);
    items = order.sorted().items();
    stride = GeneLayout.stride(items);
    seeding = new Seeding(order);
    mutation = new ResetMutation(items, order.sorted().knapsacks());
    evaluator = Evaluator.of(order.sorted(), ComputePath.VECTOR);
    repair = new Repair(order);
  }

  /** A packing with nothing in it. */
  int[] empty() {
    int[] row = GeneLayout.newRows(1, items);
    row[row.length - 1] = GeneLayout.words(items);
    return row;
  }

  @Override
  public int[] founder(int member, int members) {
    int[] row = empty();
    seeding.greedy(draws, member, members, row, 0);
    return row;
  }

  @Override
  public int[] copy(int[] row) {
    return row.clone();
  }

  @Override
  public void vary(int[] daughter, int[] son) {
    if (draws.unit() < CROSSOVER_RATE) {
      int extent = Math.max(extent(daughter), extent(son));
      VectorSwap.swapHalf(draws, daughter, son, extent);
      extend(daughter, extent);
      extend(son, extent);
    }
    extend(daughter, GeneLayout.words(mutation.mutate(draws, daughter, 0)));
    extend(son, GeneLayout.words(mutation.mutate(draws, son, 0)));
  }

  @Override
  public void evaluate(int[] row) {
    if (GeneLayout.skipsTails(stride)) {
      row[row.length - 1] = GeneLayout.extent(row, 0, extent(row));
    }
    evaluator.evaluate(row, 0, extent(row));
    extend(row, GeneLayout.words(repair.repair(row, 0, extent(row), evaluator)));
  }

  @Override
  public long weight() {
    return evaluator.weight();
  }

  @Override
  public long value() {
    return evaluator.value();
  }

  @Override
  public int below(int bound) {
    return draws.below(bound);
  }

  @Override
  public int[] genes(int[] row) {
    return GeneLayout.unpack(row, 0, items);
  }

  private static int extent(int[] row) {
    return row[row.length - 1];
  }

  private static void extend(int[] row, int extent) {
    row[row.length - 1] = Math.max(extent(row), extent);
  }
}
