package knapbench.algorithm.moeo;

import static knapbench.algorithm.moeo.EquilibriumUpdate.POOL;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The equilibrium update of the variant {@code knapsack-labels}: it moves whether an item is
 * packed, 0 or 1. The new position, reflected into that range, is the chance that the child packs
 * the item. An item on which the parent and the whole pool agree stays as it is, and takes no
 * random draw.
 */
class BinaryEquilibriumUpdate implements PositionUpdate {
  final int items;

  /** The items that are in dispute, rising. */
  final int[] disputed;

  /** The rows of the update in progress. */
  int[] genes = {};

  int[] pool = {};

  BinaryEquilibriumUpdate(int items) {
    this.items = items;
    disputed = new int[GeneLayout.stride(items) + 1];
  }

  static BinaryEquilibriumUpdate of(int items, ComputePath path) {
    return path.usesVectors()
        ? VectorBinaryEquilibriumUpdate.of(items)
        : new BinaryEquilibriumUpdate(items);
  }

  @Override
  public final void update(
      RandomStream rng, int[] genes, int parent, int[] pool, int child, int extent, float time) {
    this.genes = genes;
    this.pool = pool;
    float control = EquilibriumUpdate.drawControl(rng);
    System.arraycopy(genes, pool[0], genes, child, items);
    int count = listDisputed(parent);
    for (int i = 0; i < count; i++) {
      int item = disputed[i];
      long bits = rng.bits();
      float e = packers(item) / (float) POOL;
      float x = Math.min(1, genes[parent + item]);
      float moved = EquilibriumUpdate.position(e, x, (int) bits & 0xffff, time, control);
      float chance = 1 - Math.abs(1 - Math.abs(moved));
      // The top 24 bits, as a share of 1.
      genes[child + item] = (bits >>> 40) * 0x1p-24f < chance ? label(parent, item) : 0;
    }
  }

  /** Fills {@link #disputed}, and returns its length. */
  int listDisputed(int parent) {
    int count = 0;
    for (int item = 0; item < items; item++) {
      disputed[count] = item;
      count += packers(item) == POOL * Math.min(1, genes[parent + item]) ? 0 : 1;
    }
    return count;
  }

  private int packers(int item) {
    int count = 0;
    for (int slot = 0; slot < POOL; slot++) {
      count += Math.min(1, genes[pool[slot] + item]);
    }
    return count;
  }

  /** The knapsack of the first pool member that packs the item, or else the parent's. */
  private int label(int parent, int item) {
    int label = genes[parent + item];
    for (int slot = POOL - 1; slot >= 0; slot--) {
      label = genes[pool[slot] + item] == 0 ? label : genes[pool[slot] + item];
    }
    return label;
  }
}
