package knapbench.algorithm;

import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.operator.Seeding;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.Evaluator;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import knapbench.problem.Repair;

/**
 * The practical preset's repair and greedy start, for packings in the instance's own order of
 * items. Allocates nothing after construction.
 */
final class PackingAids {
  private final ItemOrder order;
  private final int population;
  private final Evaluator inOwnOrder;
  private final Repair repair;
  private final Seeding seeding;
  private final RandomStream rng = new RandomStream(0);
  private final int[] sorted;

  /** The member whose draws come next in the stream. */
  private int nextMember;

  PackingAids(Instance instance, Settings settings) {
    order = new ItemOrder(instance);
    population = settings.population();
    inOwnOrder = Evaluator.of(instance, settings.path());
    repair = new Repair(order);
    seeding = new Seeding(order);
    sorted = GeneLayout.newRows(1, instance.items());
  }

  /** Before each run. */
  void clear() {
    nextMember = 0;
  }

  /** Repairs genes if they need it, given a row that holds them too. */
  void repair(int[] row, int[] genes) {
    // The knapsacks' loads are the same in any order of the items.
    inOwnOrder.evaluate(row, 0);
    if (inOwnOrder.violation() > 0) {
      order.sort(genes, sorted);
      repair.repair(sorted, 0, inOwnOrder);
      order.restore(sorted, genes);
    }
  }

  /**
   * The members of a batch share a stream, so one that is asked for out of turn repeats those
   * before.
   */
  void greedy(long seed, int member, int[] genes) {
    if (member != nextMember || member % OffspringGenerator.BATCH == 0) {
      nextMember = member - member % OffspringGenerator.BATCH;
      rng.reseed(seed, 1L + member / OffspringGenerator.BATCH);
    }
    while (nextMember <= member) {
      seeding.greedy(rng, nextMember++, population, sorted, 0);
    }
    order.restore(sorted, genes);
  }
}
