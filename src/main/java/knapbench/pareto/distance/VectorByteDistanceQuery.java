package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.GeneLayout.EVEN;
import static knapbench.compute.Species.BYTES;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** Overlaps of small genes, several of whose shares add up within a byte. */
final class VectorByteDistanceQuery extends VectorDistanceQuery {
  /** With fewer minima to a byte, widening their sums costs more than it saves. */
  private static final int FEWEST_MINIMA = 8;

  /** The products of two genes of two words. */
  private static final int PRODUCTS = 4;

  VectorByteDistanceQuery(Distances distances, int mostWanted) {
    super(
        distances,
        mostWanted,
        distances.metric == DistanceMetric.MANHATTAN
            ? Math.min(MOST_TERMS, sharesPerByte(distances))
            : MOST_TERMS);
  }

  static boolean suits(Distances distances) {
    return sharesPerByte(distances)
        >= (distances.metric == DistanceMetric.MANHATTAN ? FEWEST_MINIMA : PRODUCTS);
  }

  private static int sharesPerByte(Distances distances) {
    return 0xff / distances.largestTerm;
  }

  @Override
  void sumMinima(int first) {
    int[] words = transposed.words;
    int column = first * transposed.lines;
    ByteVector a = ByteVector.zero(BYTES);
    ByteVector b = a;
    ByteVector c = a;
    ByteVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int line = column + lines[term];
      ByteVector genes = IntVector.broadcast(INTS, own[term]).reinterpretAsBytes();
      a = a.add(genes.min(IntVector.fromArray(INTS, words, line).reinterpretAsBytes()));
      b = b.add(genes.min(IntVector.fromArray(INTS, words, line + LANES).reinterpretAsBytes()));
      c = c.add(genes.min(IntVector.fromArray(INTS, words, line + 2 * LANES).reinterpretAsBytes()));
      d = d.add(genes.min(IntVector.fromArray(INTS, words, line + 3 * LANES).reinterpretAsBytes()));
    }
    IntVector p = a.reinterpretAsInts();
    IntVector q = b.reinterpretAsInts();
    IntVector r = c.reinterpretAsInts();
    IntVector s = d.reinterpretAsInts();
    p.and(EVEN).add(p.lanewise(LSHR, 8).and(EVEN)).intoArray(overlaps, first);
    q.and(EVEN).add(q.lanewise(LSHR, 8).and(EVEN)).intoArray(overlaps, first + LANES);
    r.and(EVEN).add(r.lanewise(LSHR, 8).and(EVEN)).intoArray(overlaps, first + 2 * LANES);
    s.and(EVEN).add(s.lanewise(LSHR, 8).and(EVEN)).intoArray(overlaps, first + 3 * LANES);
  }

  /**
   * With the origin's genes e and o swapped, the high byte of (x + 256 y) (o + 256 e) is x e + y o.
   * Two such products are added before that byte is taken.
   */
  @Override
  void sumProducts(int first) {
    int[] words = transposed.words;
    int column = first * transposed.lines;
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term += 2) {
      int line = column + lines[term];
      int next = column + lines[term + 1];
      ShortVector p = IntVector.broadcast(INTS, swapped(own[term])).reinterpretAsShorts();
      ShortVector q = IntVector.broadcast(INTS, swapped(own[term + 1])).reinterpretAsShorts();
      a =
          a.add(
              p.mul(IntVector.fromArray(INTS, words, line).reinterpretAsShorts())
                  .add(q.mul(IntVector.fromArray(INTS, words, next).reinterpretAsShorts()))
                  .lanewise(LSHR, 8));
      b =
          b.add(
              p.mul(IntVector.fromArray(INTS, words, line + LANES).reinterpretAsShorts())
                  .add(q.mul(IntVector.fromArray(INTS, words, next + LANES).reinterpretAsShorts()))
                  .lanewise(LSHR, 8));
      c =
          c.add(
              p.mul(IntVector.fromArray(INTS, words, line + 2 * LANES).reinterpretAsShorts())
                  .add(
                      q.mul(
                          IntVector.fromArray(INTS, words, next + 2 * LANES).reinterpretAsShorts()))
                  .lanewise(LSHR, 8));
      d =
          d.add(
              p.mul(IntVector.fromArray(INTS, words, line + 3 * LANES).reinterpretAsShorts())
                  .add(
                      q.mul(
                          IntVector.fromArray(INTS, words, next + 3 * LANES).reinterpretAsShorts()))
                  .lanewise(LSHR, 8));
    }
    a.reinterpretAsInts().intoArray(overlaps, first);
    b.reinterpretAsInts().intoArray(overlaps, first + LANES);
    c.reinterpretAsInts().intoArray(overlaps, first + 2 * LANES);
    d.reinterpretAsInts().intoArray(overlaps, first + 3 * LANES);
  }

  /** A word with the two bytes of each half swapped. */
  private static int swapped(int word) {
    return Integer.rotateLeft(Integer.reverseBytes(word), Short.SIZE);
  }
}
