package knapbench.pareto.distance;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.BYTES;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/**
 * Overlaps of small genes. A term is four adjacent genes, whose shares add up within a byte, so
 * only their sum is widened to 16 bits. Packed items mostly lie side by side, so few of the four
 * are 0.
 *
 * <p>An origin (2, 0, 1, 3, 0, 0, 0, 0, 0, 5) has the terms 0 and 8. The second also reads two
 * lines past the last gene, which add nothing, since the origin is 0 there.
 */
final class VectorByteDistanceQuery extends VectorDistanceQuery {
  /** By gene, the origin's: in each byte for minima, and in each half for products. */
  private final int[] own;

  private final OutOfLine.Kernel spreading = this::spread;

  VectorByteDistanceQuery(Distances distances, int mostWanted) {
    super(distances, mostWanted, LARGEST_GROUP);
    own = new int[GeneLayout.stride(distances.genes.length)];
  }

  static boolean suits(Distances distances) {
    return LARGEST_GROUP * distances.largestTerm <= 0xff;
  }

  /** Lists the first gene of each group that has a packed item. */
  @Override
  int listTerms(int offset, int extent) {
    OutOfLine.run(spreading, offset, extent);
    int[] data = distances.genes.data;
    int listed = 0;
    for (int gene = 0, at = offset; gene < extent; gene += LARGEST_GROUP, at += LARGEST_GROUP) {
      terms[listed] = gene;
      // 1 if any of the genes is positive.
      listed += -(data[at] | data[at + 1] | data[at + 2] | data[at + 3]) >>> 31;
    }
    return listed;
  }

  private void spread(int offset, int extent) {
    int copies = distances.metric == DistanceMetric.MANHATTAN ? 0x01010101 : 0x00010001;
    for (int gene = 0; gene < extent; gene += LANES) {
      IntVector.fromArray(INTS, distances.genes.data, offset + gene)
          .min(distances.genes.largest)
          .mul(copies)
          .intoArray(own, gene);
    }
  }

  /** Both bytes are added as one number, and the odd byte's share is taken off at the end. */
  @Override
  void sumMinima(int first) {
    byte[] bytes = transposed.bytes;
    int tile = first * distances.genes.length;
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int gene = terms[term];
      int line = tile + gene * TILE;
      ByteVector p = IntVector.broadcast(INTS, own[gene]).reinterpretAsBytes();
      ByteVector q = IntVector.broadcast(INTS, own[gene + 1]).reinterpretAsBytes();
      ByteVector r = IntVector.broadcast(INTS, own[gene + 2]).reinterpretAsBytes();
      ByteVector s = IntVector.broadcast(INTS, own[gene + 3]).reinterpretAsBytes();
      ShortVector left =
          p.min(ByteVector.fromArray(BYTES, bytes, line))
              .add(q.min(ByteVector.fromArray(BYTES, bytes, line + TILE)))
              .add(r.min(ByteVector.fromArray(BYTES, bytes, line + 2 * TILE)))
              .add(s.min(ByteVector.fromArray(BYTES, bytes, line + 3 * TILE)))
              .reinterpretAsShorts();
      ShortVector right =
          p.min(ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES))
              .add(q.min(ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + TILE)))
              .add(r.min(ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + 2 * TILE)))
              .add(s.min(ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + 3 * TILE)))
              .reinterpretAsShorts();
      a = a.add(left);
      b = b.add(left.lanewise(LSHR, 8));
      c = c.add(right);
      d = d.add(right.lanewise(LSHR, 8));
    }
    a.sub(b.mul((short) 256)).intoArray(overlaps, first);
    b.intoArray(overlaps, first + SHORT_LANES);
    c.sub(d.mul((short) 256)).intoArray(overlaps, first + 2 * SHORT_LANES);
    d.intoArray(overlaps, first + 3 * SHORT_LANES);
  }

  /** As {@link #sumMinima}; no product carries into the byte above it. */
  @Override
  void sumProducts(int first) {
    byte[] bytes = transposed.bytes;
    int tile = first * distances.genes.length;
    ShortVector a = ShortVector.zero(SHORTS);
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int term = firstTerm; term < endTerm; term++) {
      int gene = terms[term];
      int line = tile + gene * TILE;
      ShortVector p = IntVector.broadcast(INTS, own[gene]).reinterpretAsShorts();
      ShortVector q = IntVector.broadcast(INTS, own[gene + 1]).reinterpretAsShorts();
      ShortVector r = IntVector.broadcast(INTS, own[gene + 2]).reinterpretAsShorts();
      ShortVector s = IntVector.broadcast(INTS, own[gene + 3]).reinterpretAsShorts();
      ShortVector left =
          p.mul(ByteVector.fromArray(BYTES, bytes, line).reinterpretAsShorts())
              .add(q.mul(ByteVector.fromArray(BYTES, bytes, line + TILE).reinterpretAsShorts()))
              .add(r.mul(ByteVector.fromArray(BYTES, bytes, line + 2 * TILE).reinterpretAsShorts()))
              .add(
                  s.mul(ByteVector.fromArray(BYTES, bytes, line + 3 * TILE).reinterpretAsShorts()));
      ShortVector right =
          p.mul(ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES).reinterpretAsShorts())
              .add(
                  q.mul(
                      ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + TILE)
                          .reinterpretAsShorts()))
              .add(
                  r.mul(
                      ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + 2 * TILE)
                          .reinterpretAsShorts()))
              .add(
                  s.mul(
                      ByteVector.fromArray(BYTES, bytes, line + BYTE_LANES + 3 * TILE)
                          .reinterpretAsShorts()));
      a = a.add(left);
      b = b.add(left.lanewise(LSHR, 8));
      c = c.add(right);
      d = d.add(right.lanewise(LSHR, 8));
    }
    a.sub(b.mul((short) 256)).intoArray(overlaps, first);
    b.intoArray(overlaps, first + SHORT_LANES);
    c.sub(d.mul((short) 256)).intoArray(overlaps, first + 2 * SHORT_LANES);
    d.intoArray(overlaps, first + 3 * SHORT_LANES);
  }
}
