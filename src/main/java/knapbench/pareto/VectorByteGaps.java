package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static knapbench.compute.GeneLayout.ONES;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import knapbench.compute.OutOfLine;
import knapbench.pareto.distance.GeneMatrix;

/**
 * Gene gaps for genes of up to 7, four to a lane. The values that a gene takes are a bit set in one
 * byte, and a gap is the length of the run of bits from one value to the next.
 *
 * <p>One such byte, for four points with the values 1, 4, 4 and 5, and with bit 0 on the right:
 *
 * <pre>
 * place  own       earlier   runs      gap
 *   0    00000010  00000000  00011100   3   last 1: up to 4; doubled, being alone at an end
 *   1    00010000  00000010  00011100   3   first 4: down to 1
 *   2    00010000  00010010  00100000   1   last 4: up to 5
 *   3    00100000  00010010  00100000   1   first 5: down to 4; doubled likewise
 * taken  00110010, so the range is 4, and a gap of 1 counts 420 / 4
 * </pre>
 */
final class VectorByteGaps extends DecisionGaps {
  static final int LARGEST_GENE = Byte.SIZE - 1;

  /** The least common multiple of 1 to 7, a divisor of {@link FixedPointGaps#ONE}. */
  private static final int NARROW_ONE = 420;

  /** Each step is taken for so many groups in a row, so that it need not wait for the last. */
  private static final int SLOTS = 4;

  /** By slot and place, a vector each: its own values, those of earlier places, and its gaps. */
  private final int[] own;

  private final int[] earlier;
  private final int[] runs;

  /** By place, a vector of partial sums. */
  private final int[] partial;

  /** By slot, a vector each: the values taken at all, and more than once. */
  private final int[] taken = new int[SLOTS * LANES];

  private final int[] repeated = new int[taken.length];
  private final int[] lowest = new int[taken.length];
  private final int[] highest = new int[taken.length];
  private final int[] ranges = new int[taken.length];

  /** NARROW_ONE / range: for bytes 2 and 0 in the halves of a lane, then for bytes 3 and 1. */
  private final int[] steps = new int[2 * taken.length];

  /** By lane, the genes that have a range. */
  private final int[] ranged = new int[LANES];

  private final OutOfLine.Kernel collecting = this::collect;
  private final OutOfLine.Kernel bounding = (first, second) -> findEnds();
  private final OutOfLine.Kernel stepping = (first, second) -> findSteps();
  private final OutOfLine.Kernel filling = this::fillRuns;
  private final OutOfLine.Kernel counting = this::countRuns;
  private final OutOfLine.Kernel widening = (size, unused) -> widen(size);

  /** The slots that hold a group in which some gene has a range. */
  private int slots;

  private int rangedGenes;

  VectorByteGaps(GeneMatrix genes) {
    super(genes);
    partial = new int[genes.capacity() * LANES];
    own = new int[SLOTS * partial.length];
    earlier = new int[own.length];
    runs = new int[own.length];
  }

  @Override
  int addGaps(int size) {
    for (int first = 0; first < extent; ) {
      for (slots = 0; slots < SLOTS && first < extent; first += LANES) {
        OutOfLine.run(collecting, first, size);
      }
      OutOfLine.run(bounding, 0, 0);
      OutOfLine.run(stepping, 0, 0);
      for (int slot = 0; slot < slots; slot++) {
        OutOfLine.run(filling, slot, size);
      }
      for (int slot = 0; slot < slots; slot++) {
        OutOfLine.run(counting, slot, size);
      }
    }
    OutOfLine.run(widening, size, 0);
    return rangedGenes;
  }

  private void collect(int first, int size) {
    int[] data = genes.data;

    IntVector seen = IntVector.zero(INTS);
    IntVector twice = seen;
    for (int place = 0, at = slots * size * LANES; place < size; place++, at += LANES) {
      IntVector words = IntVector.fromArray(INTS, data, offsets[place] + first);
      // 1 << gene in each byte: the gene's three bits multiply 1 by 2, by 4 and by 16.
      IntVector bits = words.and(ONES).add(ONES);
      bits = bits.add(bits.mul(3).and(words.lanewise(LSHR, 1).and(ONES).mul(0xff)));
      bits = bits.add(bits.mul(15).and(words.lanewise(LSHR, 2).and(ONES).mul(0xff)));
      bits.intoArray(own, at);
      seen.intoArray(earlier, at);
      twice = twice.or(seen.and(bits));
      seen = seen.or(bits);
    }
    seen.intoArray(taken, slots * LANES);
    twice.intoArray(repeated, slots * LANES);
    // Clearing its lowest bit empties a set of one value.
    slots += seen.and(seen.sub(ONES)).eq(0).allTrue() ? 0 : 1;
  }

  private void findEnds() {
    for (int at = 0; at < slots * LANES; at += LANES) {
      IntVector values = IntVector.fromArray(INTS, taken, at);
      // The lowest bit of each byte.
      IntVector low = values.sub(values.and(values.sub(ONES)));
      // Sets all bits below each byte's highest.
      IntVector upTo = values.or(values.lanewise(LSHR, 1).and(0x7f * ONES));
      upTo = upTo.or(upTo.lanewise(LSHR, 2).and(0x3f * ONES));
      upTo = upTo.or(upTo.lanewise(LSHR, 4).and(0x0f * ONES));
      IntVector high = upTo.sub(upTo.lanewise(LSHR, 1).and(0x7f * ONES));
      low.intoArray(lowest, at);
      high.intoArray(highest, at);
      // Counts the bits of each byte: of pairs, of nibbles, and of the whole.
      IntVector count = high.sub(low);
      count = count.sub(count.lanewise(LSHR, 1).and(0x55 * ONES));
      count = count.and(0x33 * ONES).add(count.lanewise(LSHR, 2).and(0x33 * ONES));
      count.add(count.lanewise(LSHR, 4)).and(0x0f * ONES).intoArray(ranges, at);
    }
  }

  private void findSteps() {
    FloatVector whole = FloatVector.broadcast(FLOATS, NARROW_ONE);
    IntVector count = IntVector.fromArray(INTS, ranged, 0);
    for (int half = 0; half < 2 * slots; half++) {
      IntVector both =
          IntVector.fromArray(INTS, ranges, (half >> 1) * LANES)
              .lanewise(LSHR, Byte.SIZE * (half & 1));
      IntVector low = both.and(0xff);
      IntVector high = both.lanewise(LSHR, 16).and(0xff);
      // A quotient is whole, so adding 2^23 leaves it in the mantissa.
      IntVector lowStep = whole.div(low.max(1).convert(I2F, 0)).add(0x1p23f).reinterpretAsInts();
      IntVector highStep = whole.div(high.max(1).convert(I2F, 0)).add(0x1p23f).reinterpretAsInts();
      lowStep.lanewise(LSHL, 16).or(highStep.and(0xffff)).intoArray(steps, half * LANES);
      count = count.add(low.min(1)).add(high.min(1));
    }
    count.intoArray(ranged, 0);
  }

  /**
   * The first holder of a value gets the bits down to the one before, the last those up to the
   * next.
   */
  private void fillRuns(int slot, int size) {
    IntVector holes = IntVector.fromArray(INTS, taken, slot * LANES).lanewise(XOR, -1);
    IntVector twoHoles = holes.and(holes.lanewise(LSHR, 1));
    IntVector fourHoles = twoHoles.and(twoHoles.lanewise(LSHR, 2));
    IntVector low = IntVector.fromArray(INTS, lowest, slot * LANES);
    IntVector later = IntVector.fromArray(INTS, highest, slot * LANES);
    int start = slot * size * LANES;
    for (int at = start + (size - 1) * LANES; at >= start; at -= LANES) {
      IntVector bits = IntVector.fromArray(INTS, own, at);
      IntVector before = IntVector.fromArray(INTS, earlier, at).or(low);
      // Spreads the bit downwards through the holes, by 1, 2 and 4 places.
      IntVector down = bits.sub(bits.and(before));
      down = down.or(down.lanewise(LSHR, 1).and(holes));
      down = down.or(down.lanewise(LSHR, 2).and(twoHoles));
      down = down.or(down.lanewise(LSHR, 4).and(fourHoles));
      // A carry runs upwards through the holes, and flips each bit on its way.
      IntVector last = bits.sub(bits.and(later));
      holes.add(last.add(last)).lanewise(XOR, holes).or(down).intoArray(runs, at);
      later = later.or(bits);
    }
  }

  private void countRuns(int slot, int size) {
    IntVector ends =
        IntVector.fromArray(INTS, lowest, slot * LANES)
            .or(IntVector.fromArray(INTS, highest, slot * LANES));
    IntVector alone = ends.sub(ends.and(IntVector.fromArray(INTS, repeated, slot * LANES)));
    IntVector evenSteps = IntVector.fromArray(INTS, steps, 2 * slot * LANES);
    IntVector oddSteps = IntVector.fromArray(INTS, steps, (2 * slot + 1) * LANES);
    int start = slot * size * LANES;
    for (int at = 0; at < size * LANES; at += LANES) {
      IntVector gap = IntVector.fromArray(INTS, runs, start + at);
      // Counts the bits of each byte.
      gap = gap.sub(gap.lanewise(LSHR, 1).and(0x55 * ONES));
      gap = gap.and(0x33 * ONES).add(gap.lanewise(LSHR, 2).and(0x33 * ONES));
      gap = gap.add(gap.lanewise(LSHR, 4)).and(0x0f * ONES);
      // A point that is alone at an end counts its gap twice: 0x7f in those bytes, else 0.
      IntVector top =
          IntVector.fromArray(INTS, own, start + at).and(alone).add(0x7f * ONES).and(ONES << 7);
      gap = gap.add(gap.and(top.sub(top.lanewise(LSHR, 7))));
      // With the steps in crossed halves, the high half of a product is the sum of two gaps.
      IntVector even = gap.and(0x00ff00ff).mul(evenSteps);
      IntVector odd = gap.lanewise(LSHR, 8).and(0x00ff00ff).mul(oddSteps);
      IntVector.fromArray(INTS, partial, at)
          .add(even.add(odd).lanewise(LSHR, 16))
          .intoArray(partial, at);
    }
  }

  /** Takes the totals, and clears them for the next front. */
  private void widen(int size) {
    for (int place = 0; place < size; place++) {
      int sum = IntVector.fromArray(INTS, partial, place * LANES).reduceLanes(ADD);
      sums[place] = sum * (FixedPointGaps.ONE / NARROW_ONE);
      IntVector.zero(INTS).intoArray(partial, place * LANES);
    }
    rangedGenes = IntVector.fromArray(INTS, ranged, 0).reduceLanes(ADD);
    IntVector.zero(INTS).intoArray(ranged, 0);
  }
}
