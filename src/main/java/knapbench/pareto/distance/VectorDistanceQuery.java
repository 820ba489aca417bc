package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.BYTES;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.OutOfLine;

/**
 * Overlaps in 16-bit lanes. A tile is two vectors of bytes; the even and the odd bytes of each are
 * summed apart. With 4 lanes, these are the slots at each step for one vector of a {@link
 * TransposedGenes} line:
 *
 * <pre>
 * bytes      0 4 8 12 | 1 5 9 13 | 2 6 10 14 | 3 7 11 15
 * overlaps   even: 0 8 | 1 9 | 2 10 | 3 11     odd: 4 12 | 5 13 | 6 14 | 7 15
 * row        low halves: 0 1 2 3, 4 5 6 7      high halves: 8 9 10 11, 12 13 14 15
 * </pre>
 *
 * <p>An origin (2, 0, 1) has the terms (gene 0, 2) and (gene 2, 1). Its overlap with (1, 3, 1) is
 * min(2, 1) + min(1, 1) = 2, so their Manhattan distance is 3 + 5 - 2 x 2 = 4.
 */
class VectorDistanceQuery extends DistanceQuery {
  static final int SHORT_LANES = 2 * LANES;
  static final int BYTE_LANES = 4 * LANES;
  static final int TILE = 2 * BYTE_LANES;

  private final OutOfLine.Kernel summing;
  private final OutOfLine.Kernel subtracting = this::subtract;
  private final VectorTopK selection;

  /**
   * For each vector of the transposed genes, the overlaps of its even bytes and then of its odd
   * ones.
   */
  final short[] overlaps;

  VectorDistanceQuery(Distances distances, int mostWanted, int group) {
    super(distances, mostWanted, group);
    summing = distances.metric == DistanceMetric.MANHATTAN ? this::sumMinima : this::sumProducts;
    selection = new VectorTopK(row, slots, found);
    overlaps = new short[row.length];
  }

  static DistanceQuery of(Distances distances, int mostWanted) {
    return VectorByteDistanceQuery.suits(distances)
        ? new VectorByteDistanceQuery(distances, mostWanted)
        : new VectorDistanceQuery(distances, mostWanted, 1);
  }

  static TransposedGenes transposed(
      GeneMatrix genes, SlotMap slots, DistanceMetric metric, int sign) {
    return new TransposedGenes(genes, slots, metric, sign, LANES, TILE);
  }

  @Override
  void subtractOverlaps(int from, int to) {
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

  void sumMinima(int first) {
    byte[] bytes = transposed.bytes;
    int tile = first * distances.genes.length;
    ShortVector low = ShortVector.broadcast(SHORTS, (short) 0xff);
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int line = tile + (terms[term] >>> 8) * TILE;
      ShortVector own = ShortVector.broadcast(SHORTS, (short) (terms[term] & 0xff));
      ShortVector left = ByteVector.fromArray(BYTES, bytes, line).reinterpretAsShorts();
      ShortVector right =
          ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES).reinterpretAsShorts();
      a = a.add(own.min(left.and(low)));
      b = b.add(own.min(left.lanewise(LSHR, 8)));
      c = c.add(own.min(right.and(low)));
      d = d.add(own.min(right.lanewise(LSHR, 8)));
    }
    a.intoArray(overlaps, first);
    b.intoArray(overlaps, first + SHORT_LANES);
    c.intoArray(overlaps, first + 2 * SHORT_LANES);
    d.intoArray(overlaps, first + 3 * SHORT_LANES);
  }

  private void sumProducts(int from, int to) {
    for (int first = from; first < to; first += TILE) {
      sumProducts(first);
    }
  }

  /** Both bytes are multiplied as one number, and the odd byte's share is taken off at the end. */
  void sumProducts(int first) {
    byte[] bytes = transposed.bytes;
    int tile = first * distances.genes.length;
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int line = tile + (terms[term] >>> 8) * TILE;
      ShortVector own = ShortVector.broadcast(SHORTS, (short) (terms[term] & 0xff));
      ShortVector left = ByteVector.fromArray(BYTES, bytes, line).reinterpretAsShorts();
      ShortVector right =
          ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES).reinterpretAsShorts();
      a = a.add(own.mul(left));
      b = b.add(own.mul(left.lanewise(LSHR, 8)));
      c = c.add(own.mul(right));
      d = d.add(own.mul(right.lanewise(LSHR, 8)));
    }
    a.sub(b.mul((short) 256)).intoArray(overlaps, first);
    b.intoArray(overlaps, first + SHORT_LANES);
    c.sub(d.mul((short) 256)).intoArray(overlaps, first + 2 * SHORT_LANES);
    d.intoArray(overlaps, first + 3 * SHORT_LANES);
  }

  private void subtract(int from, int to) {
    int[] source = firstTerm == 0 ? transposed.norms : row;
    int own = firstTerm == 0 ? distances.base + transposed.norms[origin] : 0;
    int factor = -2 * distances.sign;
    // The bound is rounded up to a whole vector of bytes.
    for (int column = from; column < to + (-to & (BYTE_LANES - 1)); column += SHORT_LANES) {
      IntVector both = ShortVector.fromArray(SHORTS, overlaps, column).reinterpretAsInts();
      // The even bytes are a lane's first and third slot, the odd ones its second and fourth.
      int low = (column & -BYTE_LANES) + (column & SHORT_LANES) / 2;
      int high = low + 2 * LANES;
      IntVector.fromArray(INTS, source, low)
          .add(own)
          .add(both.and(0xffff).mul(factor))
          .intoArray(row, low);
      IntVector.fromArray(INTS, source, high)
          .add(own)
          .add(both.lanewise(LSHR, 16).mul(factor))
          .intoArray(row, high);
    }
  }
}
