package knapbench.peers;

import knapbench.algorithm.operator.Seeding;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.Evaluator;
import knapbench.problem.ItemOrder;
import knapbench.problem.Repair;

/**
 * All that a peer needs to know of knapsacks, for packings that each have an array of their own:
 * the start, variation, evaluation and repair of the practical preset. Serves one run.
 */
final class Operators {
  static final double CROSSOVER_RATE = 0.9;

  final RandomStream draws;
  final int items;

  private final int stride;
  private final int knapsacks;
  private final double logOfMiss;
  private final Seeding seeding;
  private final Evaluator evaluator;
  private final Repair repair;
  private final EvaluationListener listener;

  Operators(ItemOrder order, long seed, EvaluationListener listener) {
    this.listener = listener;
    draws = new RandomStream(seed);
    items = order.sorted().items();
    stride = GeneLayout.stride(items);
    knapsacks = order.sorted().knapsacks();
    logOfMiss = Math.log1p(-1.0 / items);
    seeding = new Seeding(order);
    evaluator = Evaluator.of(order.sorted(), ComputePath.VECTOR);
    repair = new Repair(order);
  }

  /**
   * A packing with nothing in it. Its last place holds its extent, so that a peer skips the zeros
   * at the end of a long row as we do.
   */
  int[] empty() {
    int[] genes = new int[stride + 1];
    genes[stride] = stride;
    return genes;
  }

  /** One member of the first generation. */
  int[] founder(int member, int members) {
    int[] genes = empty();
    seeding.greedy(draws, member, members, genes, 0);
    return genes;
  }

  /** Turns copies of two parents into their children: uniform crossover, then reset mutation. */
  void vary(int[] daughter, int[] son) {
    cross(daughter, son);
    mutate(daughter);
    mutate(son);
  }

  void cross(int[] daughter, int[] son) {
    if (draws.unit() < CROSSOVER_RATE) {
      int extent = Math.max(daughter[stride], son[stride]);
      VectorSwap.swapHalf(draws, daughter, son, extent);
      daughter[stride] = extent;
      son[stride] = extent;
    }
  }

  /** Repairs the packing in place and returns it weighed, valid until the next call. */
  Evaluator evaluate(int[] genes) {
    if (GeneLayout.skipsTails(stride)) {
      genes[stride] = GeneLayout.stride(GeneLayout.extent(genes, 0, genes[stride]));
    }
    evaluator.evaluate(genes, 0, genes[stride]);
    extend(genes, repair.repair(genes, 0, genes[stride], evaluator));
    listener.evaluated(genes, evaluator.weight(), evaluator.value());
    return evaluator;
  }

  /** Gives each of the n genes, with probability 1/n, one of its other values. */
  void mutate(int[] genes) {
    for (long at = gap(); at < items; at += 1 + gap()) {
      genes[(int) at] = draws.other(knapsacks + 1, genes[(int) at]);
      extend(genes, (int) at + 1);
    }
  }

  private void extend(int[] genes, int end) {
    genes[stride] = Math.max(genes[stride], GeneLayout.stride(end));
  }

  /** How many genes mutation passes over: geometric, which saves a draw for each. */
  private long gap() {
    return (long) (Math.log(1 - draws.unit()) / logOfMiss);
  }
}
