package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.S2I;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.OutOfLine;
import knapbench.pareto.distance.GeneMatrix;

/**
 * With one gene in each lane, the values seen so far are a bit set. Only the few points that add to
 * some set are marked.
 */
final class VectorGeneValueIndex extends GeneValueIndex {
  private final OutOfLine.Kernel scanning = this::scan;

  /** The points that added a value, as counted in {@link #points}. */
  private final int[] adders;

  private int adderCount;

  private VectorGeneValueIndex(GeneMatrix genes) {
    super(genes);
    adders = new int[points.length];
  }

  static GeneValueIndex of(GeneMatrix genes) {
    return genes.largest < Integer.SIZE
        ? new VectorGeneValueIndex(genes)
        : new GeneValueIndex(genes);
  }

  @Override
  void find() {
    for (int gene = 0; gene < genes.length; gene += LANES) {
      markAdders(firsts, gene, 1);
      markAdders(lasts, gene, -1);
    }
  }

  private void markAdders(int[] holders, int gene, int order) {
    OutOfLine.run(scanning, gene, order);
    for (int adder = adderCount - 1; adder >= 0; adder--) {
      mark(holders, adders[adder], gene, Math.min(genes.length, gene + LANES));
    }
  }

  private void scan(int gene, int order) {
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector seen = IntVector.zero(INTS);
    int count = 0;
    for (int left = size, i = order > 0 ? 0 : size - 1; left > 0; left--, i += order) {
      IntVector words = IntVector.fromArray(INTS, genes.data, offsets[i] + (gene >> 2));
      IntVector more =
          seen.or(
              one.lanewise(
                  LSHL,
                  ((ShortVector) words.reinterpretAsBytes().convertShape(B2S, SHORTS, 0))
                      .convertShape(S2I, INTS, 0)));
      adders[count] = i;
      count += more.eq(seen).allTrue() ? 0 : 1;
      seen = more;
    }
    adderCount = count;
  }
}
