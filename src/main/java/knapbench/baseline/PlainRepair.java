package knapbench.baseline;

import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;

/** The practical preset's repair, as {@link knapbench.problem.Repair} describes it. */
public final class PlainRepair {
  private PlainRepair() {}

  /** A feasible packing of the sorted instance: the same one if it is feasible already. */
  public static Packing repair(ItemOrder order, Packing packing) {
    if (packing.violation() == 0) {
      return packing;
    }
    Instance instance = order.sorted();
    int[] genes = packing.genes();
    long[] room = instance.capacities();
    for (int item = 0; item < genes.length; item++) {
      if (genes[item] > 0) {
        room[genes[item] - 1] -= instance.weight(item);
      }
    }
    long dropped = 0;
    for (int item = genes.length - 1; item >= 0; item--) {
      int from = genes[item];
      if (from > 0 && room[from - 1] < 0) {
        genes[item] = putInTightest(room, instance.weight(item));
        room[from - 1] += instance.weight(item);
        dropped += genes[item] == 0 ? instance.weight(item) : 0;
      }
    }
    for (int item = 0; dropped > 0 && item < order.useful(); item++) {
      if (genes[item] == 0) {
        genes[item] = putInTightest(room, instance.weight(item));
      }
    }
    return new Packing(instance, genes);
  }

  /** Takes the weight from the first knapsack with the least room that is enough; 0 if none. */
  private static int putInTightest(long[] room, long weight) {
    int gene = 0;
    for (int knapsack = 0; knapsack < room.length; knapsack++) {
      if (room[knapsack] >= weight && (gene == 0 || room[knapsack] < room[gene - 1])) {
        gene = knapsack + 1;
      }
    }
    if (gene > 0) {
      room[gene - 1] -= weight;
    }
    return gene;
  }
}
