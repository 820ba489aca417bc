package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.GeneLayout;
import knapbench.compute.Workers;

/**
 * The genes of a set of points, gene-major with a byte for each slot, and their norms. A point is
 * transposed once: when it gets its slot.
 *
 * <p>The slots are cut into tiles, each of which has a line of bytes for every gene. Within a line,
 * the four bytes of a 32-bit lane hold slots that are {@code lanes} apart, so that masking and
 * shifting a vector gives runs of adjacent slots. With 4 lanes, a tile has 32 slots:
 *
 * <pre>
 *                  lane 0     lane 1     lane 2      lane 3      second vector
 * tile 0, gene 0   0 4 8 12 | 1 5 9 13 | 2 6 10 14 | 3 7 11 15 | 16 20 24 28 | ...
 * tile 0, gene 1   the same slots
 * ...
 * tile 1, gene 0   32 36 40 44 | ...
 * </pre>
 *
 * <p>So gene 1 of slot 6 is at 1 x 32 + 2 x 4 + 1 = 41.
 */
final class TransposedGenes {
  /** Genes transposed at a time, so that the lines being written stay in the first-level cache. */
  private static final int GENES_PER_PASS = 128;

  final byte[] bytes;
  final int tile;

  /** By slot: the sum of the genes or of their squares, times the sign. */
  final int[] norms;

  /** By slot: from this gene on, all are 0. Items are sorted, so many at the end stay unpacked. */
  final int[] extents;

  private final GeneMatrix genes;
  private final SlotMap slots;
  private final DistanceMetric metric;
  private final int sign;
  private final int lanes;
  private final Workers.Job tiles = this::transposeTile;

  TransposedGenes(
      GeneMatrix genes, SlotMap slots, DistanceMetric metric, int sign, int lanes, int tile) {
    this.genes = genes;
    this.slots = slots;
    this.metric = metric;
    this.sign = sign;
    this.lanes = lanes;
    this.tile = tile;
    norms = new int[GeneLayout.roundUp(slots.floors.length, tile)];
    extents = new int[norms.length];
    // With room for a last group of genes that is not whole.
    bytes = new byte[norms.length * genes.length + DistanceQuery.LARGEST_GROUP * tile];
  }

  /** Transposes the points that got their slots last. */
  void admit(Workers workers) {
    workers.run(tiles, (slots.end + tile - 1) / tile);
  }

  private void transposeTile(int worker, int number) {
    int from = newcomersBelow(number * tile);
    int to = newcomersBelow((number + 1) * tile);
    int written = 0;
    for (int i = from; i < to; i++) {
      int slot = slots.newcomers[i];
      int offset = genes.offset(slots.points[slot]);
      int extent = GeneLayout.extent(genes.data, offset, genes.length);
      written = Math.max(written, Math.max(extent, extents[slot]));
      extents[slot] = extent;
      norms[slot] = 0;
    }
    for (int gene = 0; gene < written; gene += GENES_PER_PASS) {
      for (int i = from; i < to; i++) {
        copy(slots.newcomers[i], number, gene, Math.min(written, gene + GENES_PER_PASS));
      }
    }
  }

  private int newcomersBelow(int slot) {
    int found = Arrays.binarySearch(slots.newcomers, 0, slots.newcomerCount, slot);
    return found >= 0 ? found : -found - 1;
  }

  private void copy(int slot, int number, int from, int to) {
    int[] data = genes.data;
    int offset = genes.offset(slots.points[slot]);
    // Both sizes are powers of two: these are the slot's vector, lane and byte within the tile.
    int vector = slot & (tile - 1) & -4 * lanes;
    int lane = slot & (lanes - 1);
    int part = slot >> Integer.numberOfTrailingZeros(lanes) & 3;
    int at = (number * genes.length + from) * tile + vector + 4 * lane + part;
    int sum = 0;
    int squares = 0;
    for (int gene = from; gene < to; gene++, at += tile) {
      int value = Math.min(genes.largest, data[offset + gene]);
      bytes[at] = (byte) value;
      sum += value;
      squares += value * value;
    }
    norms[slot] += sign * (metric == DistanceMetric.MANHATTAN ? sum : squares);
  }
}
