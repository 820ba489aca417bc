package knapbench.pareto.distance;

import java.util.Arrays;
import knapbench.compute.GeneLayout;
import knapbench.compute.Workers;

/**
 * The words of a set of points, transposed, and their norms. A point is transposed once: when it
 * gets its slot.
 *
 * <p>The slots are cut into tiles. A tile has a line for each word of a row, which holds that word
 * of all its slots.
 */
final class TransposedGenes {
  /** Words transposed at a time, so that the lines being written stay in the first-level cache. */
  private static final int WORDS_PER_PASS = 64;

  /** The squares of four such genes add up within a byte. */
  private static final int LARGEST_IN_BYTES = 7;

  final int[] words;
  final int tile;

  /** The lines of a tile. */
  final int lines;

  /** By slot: the sum of the genes or of their squares, times the sign. */
  final int[] norms;

  /** By slot, its least extent; and by tile, the largest of its points. */
  final int[] extents;

  final int[] tileExtents;
  private final GeneMatrix genes;
  private final SlotMap slots;
  private final DistanceMetric metric;
  private final int sign;
  private final Workers.Job tiles = this::transposeTile;

  TransposedGenes(GeneMatrix genes, SlotMap slots, DistanceMetric metric, int sign, int tile) {
    this.genes = genes;
    this.slots = slots;
    this.metric = metric;
    this.sign = sign;
    this.tile = tile;
    lines = GeneLayout.words(genes.length);
    norms = new int[GeneLayout.roundUp(slots.floors.length, tile)];
    extents = new int[norms.length];
    tileExtents = new int[norms.length / tile];
    words = new int[norms.length * lines];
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
      int point = slots.points[slot];
      int extent = GeneLayout.extent(genes.data, genes.offset(point), genes.extent(point));
      written = Math.max(written, Math.max(extent, extents[slot]));
      extents[slot] = extent;
      norms[slot] = 0;
    }
    for (int word = 0; word < written; word += WORDS_PER_PASS) {
      for (int i = from; i < to; i++) {
        copy(slots.newcomers[i], number, word, Math.min(written, word + WORDS_PER_PASS));
      }
    }
    int longest = 0;
    for (int slot = number * tile; slot < Math.min(slots.end, (number + 1) * tile); slot++) {
      longest = Math.max(longest, extents[slot] * slots.taken(slot));
    }
    tileExtents[number] = longest;
  }

  private int newcomersBelow(int slot) {
    int found = Arrays.binarySearch(slots.newcomers, 0, slots.newcomerCount, slot);
    return found >= 0 ? found : -found - 1;
  }

  private void copy(int slot, int number, int from, int to) {
    int offset = genes.offset(slots.points[slot]);
    int at = (number * lines + from) * tile + slot - number * tile;
    int norm = 0;
    for (int word = from; word < to; word++, at += tile) {
      int own = genes.word(offset + word);
      words[at] = own;
      norm += norm(own);
    }
    norms[slot] += sign * norm;
  }

  private int norm(int word) {
    if (genes.largest > LARGEST_IN_BYTES) {
      return metric.overlap(word, word);
    }
    // The top byte of a product is the sum of four products of bytes, if no sum overflows its byte.
    int factor = metric == DistanceMetric.MANHATTAN ? GeneLayout.ONES : Integer.reverseBytes(word);
    return (word * factor) >>> 24;
  }
}
