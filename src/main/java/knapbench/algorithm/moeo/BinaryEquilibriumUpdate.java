package knapbench.algorithm.moeo;

import static knapbench.algorithm.moeo.EquilibriumUpdate.POOL;

import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The equilibrium update of the variant {@code knapsack-labels}: it moves whether an item is
 * packed, 0 or 1. The new position, reflected into that range, is the chance that the child packs
 * the item. An item on which the parent and the whole pool agree stays as it is, and takes no
 * random draw.
 */
final class BinaryEquilibriumUpdate implements PositionUpdate {
  @Override
  public void update(
      RandomStream rng, int[] genes, int parent, int[] pool, int child, int extent, float time) {
    float control = EquilibriumUpdate.drawControl(rng);
    int members = EquilibriumUpdate.members(pool);
    System.arraycopy(genes, pool[0], genes, child, extent);
    for (int word = 0; word < extent; word++) {
      int own = GeneLayout.packed(genes[parent + word]);
      int packers = 0;
      for (int slot = 0; slot < members; slot++) {
        packers += GeneLayout.packed(genes[pool[slot] + word]);
      }
      // A bit for each item in dispute. The loop takes the lowest, and then clears it.
      for (int rest = GeneLayout.packed(packers ^ members * own); rest != 0; rest &= rest - 1) {
        int shift = Integer.numberOfTrailingZeros(rest);
        int item = GeneLayout.GENES_PER_WORD * word + shift / Byte.SIZE;
        long bits = rng.bits();
        float e = (packers >>> shift & 0xff) * (1f / members);
        float moved = EquilibriumUpdate.position(e, own >>> shift & 1, (byte) bits, time, control);
        float chance = 1 - Math.abs(1 - Math.abs(moved));
        // The top 24 bits, as a share of 1.
        boolean packs = (bits >>> 40) * 0x1p-24f < chance;
        GeneLayout.set(genes, child, item, packs ? label(genes, parent, pool, item) : 0);
      }
    }
  }

  /** The knapsack of the first pool member that packs the item, or else the parent's. */
  private static int label(int[] genes, int parent, int[] pool, int item) {
    int label = GeneLayout.get(genes, parent, item);
    for (int slot = POOL - 1; slot >= 0; slot--) {
      int gene = GeneLayout.get(genes, pool[slot], item);
      label = gene == 0 ? label : gene;
    }
    return label;
  }
}
