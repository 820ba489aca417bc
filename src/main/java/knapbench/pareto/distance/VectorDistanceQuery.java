package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.GeneLayout.EVEN;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.OutOfLine;

/**
 * Overlaps with one slot in each 32-bit lane, and four vectors to a tile. Each half of a lane sums
 * its own genes in 16 bits, and the halves are added at the end.
 *
 * <p>The overlap of (2, 0, 1, 0) with (1, 3, 1, 0) is min(2, 1) + min(0, 3) = 1 in the low half and
 * 1 in the high, so their Manhattan distance is 3 + 5 - 2 x 2 = 4.
 */
class VectorDistanceQuery extends DistanceQuery {
  static final int TILE = 4 * LANES;

  /** By slot, the sums of its two halves. */
  final int[] overlaps;

  private final OutOfLine.Kernel summing;
  private final OutOfLine.Kernel subtracting = this::subtract;
  private final VectorTopK selection;

  /** The origin's genes that count in this sum. */
  private int mask = -1;

  VectorDistanceQuery(Distances distances, int mostWanted, int termsPerSum) {
    super(distances, mostWanted, termsPerSum);
    summing = distances.metric == DistanceMetric.MANHATTAN ? this::sumMinima : this::sumProducts;
    selection = new VectorTopK(row, slots, found);
    overlaps = new int[row.length];
  }

  static DistanceQuery of(Distances distances, int mostWanted) {
    if (VectorByteDistanceQuery.suits(distances)) {
      return new VectorByteDistanceQuery(distances, mostWanted);
    }
    int words = Math.min(MOST_TERMS, 0xffff / (2 * distances.largestTerm));
    return new VectorDistanceQuery(distances, mostWanted, Math.max(1, words));
  }

  static int tile() {
    return TILE;
  }

  @Override
  void subtractOverlaps(int from, int to) {
    if (2 * distances.largestTerm > 0xffff) {
      // Even the two genes of one half may overflow it, so they are summed apart.
      mask = EVEN;
      sumAndSubtract(from, to);
      fresh = false;
      mask = ~EVEN;
    }
    sumAndSubtract(from, to);
  }

  private void sumAndSubtract(int from, int to) {
    OutOfLine.run(summing, from, to);
    OutOfLine.run(subtracting, from, to);
  }

  @Override
  int least(int[] numbers, int start, int fewest, int most) {
    return distances.packsEntries()
        ? selection.find(origin, numbers, start, fewest, most)
        : super.least(numbers, start, fewest, most);
  }

  private void sumMinima(int from, int to) {
    for (int first = from; first < to; first += TILE) {
      sumMinima(first);
    }
  }

  private void sumProducts(int from, int to) {
    for (int first = from; first < to; first += TILE) {
      sumProducts(first);
    }
  }

  void sumMinima(int first) {
    int[] words = transposed.words;
    for (int slot = first; slot < first + TILE; slot += 2 * LANES) {
      int column = first * transposed.lines + slot - first;
      ShortVector a = ShortVector.zero(SHORTS);
      ShortVector b = a;
      for (int term = firstTerm; term < endTerm; term++) {
        ShortVector even = IntVector.broadcast(INTS, own[term] & EVEN).reinterpretAsShorts();
        ShortVector odd = IntVector.broadcast(INTS, own[term] >>> 8 & EVEN).reinterpretAsShorts();
        ShortVector left =
            IntVector.fromArray(INTS, words, column + lines[term]).reinterpretAsShorts();
        ShortVector right =
            IntVector.fromArray(INTS, words, column + lines[term] + LANES).reinterpretAsShorts();
        a = a.add(even.min(left.and((short) 0xff)).add(odd.min(left.lanewise(LSHR, 8))));
        b = b.add(even.min(right.and((short) 0xff)).add(odd.min(right.lanewise(LSHR, 8))));
      }
      a.reinterpretAsInts().intoArray(overlaps, slot);
      b.reinterpretAsInts().intoArray(overlaps, slot + LANES);
    }
  }

  /**
   * A half is x + 256 y, and is multiplied whole by the origin's even gene e. The odd gene o then
   * goes in as o - 256 e, which takes off the share of y again.
   */
  void sumProducts(int first) {
    int[] words = transposed.words;
    int column = first * transposed.lines;
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int line = column + lines[term];
      int genes = own[term] & mask;
      ShortVector even = IntVector.broadcast(INTS, genes & EVEN).reinterpretAsShorts();
      ShortVector odd =
          IntVector.broadcast(INTS, genes >>> 8 & EVEN)
              .reinterpretAsShorts()
              .sub(even.mul((short) 256));
      ShortVector p = IntVector.fromArray(INTS, words, line).reinterpretAsShorts();
      ShortVector q = IntVector.fromArray(INTS, words, line + LANES).reinterpretAsShorts();
      ShortVector r = IntVector.fromArray(INTS, words, line + 2 * LANES).reinterpretAsShorts();
      ShortVector s = IntVector.fromArray(INTS, words, line + 3 * LANES).reinterpretAsShorts();
      a = a.add(even.mul(p).add(odd.mul(p.lanewise(LSHR, 8))));
      b = b.add(even.mul(q).add(odd.mul(q.lanewise(LSHR, 8))));
      c = c.add(even.mul(r).add(odd.mul(r.lanewise(LSHR, 8))));
      d = d.add(even.mul(s).add(odd.mul(s.lanewise(LSHR, 8))));
    }
    a.reinterpretAsInts().intoArray(overlaps, first);
    b.reinterpretAsInts().intoArray(overlaps, first + LANES);
    c.reinterpretAsInts().intoArray(overlaps, first + 2 * LANES);
    d.reinterpretAsInts().intoArray(overlaps, first + 3 * LANES);
  }

  private void subtract(int from, int to) {
    int[] source = fresh ? transposed.norms : row;
    int start = fresh ? distances.base + transposed.norms[origin] : 0;
    int factor = -2 * distances.sign;
    for (int slot = from; slot < to; slot += LANES) {
      IntVector halves = IntVector.fromArray(INTS, overlaps, slot);
      IntVector overlap = halves.and(0xffff).add(halves.lanewise(LSHR, Short.SIZE));
      IntVector.fromArray(INTS, source, slot)
          .add(start)
          .add(overlap.mul(factor))
          .intoArray(row, slot);
    }
  }
}
