package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;
import static knapbench.compute.Species.SHORTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import knapbench.compute.Rows;
import knapbench.compute.Workers;

/**
 * Distances with one point in each 16-bit lane, over a gene-major mirror.
 *
 * <p>Both distances are two norms less twice an overlap: the sum of min(a, b) for Manhattan, of a b
 * for squared Euclidean. An unpacked item adds nothing to an overlap, so it is skipped.
 *
 * <p>The mirror is cut into tiles of four vectors. An int holds one gene of two points, {@code
 * LANES} places apart, so that masking and shifting a vector gives two runs of places.
 */
final class VectorDistances extends Distances {
  private static final int TILE_INTS = 4 * LANES;
  private static final int TILE_POINTS = 2 * TILE_INTS;

  /** Genes mirrored at a time, so that the rows being written stay in the first-level cache. */
  private static final int GENES_PER_PASS = 64;

  /** With longer loops C2 compiles a sum before it has seen it end often, and boxes its result. */
  private static final int MOST_TERMS = 128;

  private final Workers workers;
  private final Workers.Job mirrorTiles = this::mirrorTile;
  private final int[] mirror;
  private final int[] sums;
  private final int[] squares;

  private VectorDistances(Genes genes, Workers workers) {
    super(genes);
    this.workers = workers;
    int places = Rows.roundUp(genes.capacity(), TILE_POINTS);
    mirror = new int[places / 2 * genes.length];
    sums = new int[places];
    squares = new int[places];
  }

  static Distances of(Genes genes, Workers workers) {
    return new VectorDistances(genes, workers);
  }

  @Override
  public void load(int[] members, int from, int to) {
    super.load(members, from, to);
    workers.run(mirrorTiles, (count + TILE_POINTS - 1) / TILE_POINTS);
  }

  private void mirrorTile(int worker, int tile) {
    int first = tile * TILE_POINTS;
    int end = Math.min(count, first + TILE_POINTS);
    for (int gene = 0; gene < genes.length; gene += GENES_PER_PASS) {
      int length = Math.min(GENES_PER_PASS, genes.length - gene);
      for (int column = 0; column < TILE_INTS; column++) {
        int low = first + column + column / LANES * LANES;
        if (low < end) {
          int high = Math.min(low + LANES, end - 1);
          int at = (tile * genes.length + gene) * TILE_INTS + column;
          mirrorPair(offsets[low] + gene, offsets[high] + gene, at, length);
        }
      }
    }
    for (int place = first; place < end; place++) {
      takeNorms(place);
    }
  }

  private void mirrorPair(int low, int high, int at, int length) {
    int[] data = genes.data;
    for (int gene = 0; gene < length; gene++) {
      mirror[at + gene * TILE_INTS] = data[low + gene] | data[high + gene] << 16;
    }
  }

  private void takeNorms(int place) {
    IntVector sum = IntVector.zero(INTS);
    IntVector square = sum;
    int end = offsets[place] + genes.length;
    for (int at = offsets[place]; at < end; at += LANES) {
      IntVector gene = IntVector.fromArray(INTS, genes.data, at);
      sum = sum.add(gene);
      square = square.add(gene.mul(gene));
    }
    sums[place] = sum.reduceLanes(ADD);
    squares[place] = square.reduceLanes(ADD);
  }

  @Override
  public Probe newProbe(int mostWanted) {
    return new VectorProbe(mostWanted);
  }

  /** How many terms of up to this size to sum in a 16-bit lane. */
  private static int termsPerSum(int largestTerm) {
    return Math.min(MOST_TERMS, 0xffff / Math.max(1, largestTerm));
  }

  private final class VectorProbe extends Probe {
    private final VectorLeast selection;

    /** The packed items of the point measured from: mirror row, shifted left 8, and gene. */
    private final int[] packed = new int[genes.length + 1];

    private final int[] overlaps = new int[TILE_INTS];

    private final int minimaPerSum = termsPerSum(genes.largest);
    private final int productsPerSum = termsPerSum(genes.largest * genes.largest);

    VectorProbe(int mostWanted) {
      super(sums.length, mostWanted);
      selection = new VectorLeast(row, mostWanted);
    }

    @Override
    public int[] manhattan(int place) {
      startAtNorms(place, sums);
      int terms = listPacked(place);
      for (int first = 0; first < count; first += TILE_POINTS) {
        for (int term = 0; term < terms; term += minimaPerSum) {
          sumMinima(first / 2 * genes.length, term, Math.min(terms, term + minimaPerSum));
          subtractOverlaps(first);
        }
      }
      return row;
    }

    @Override
    public int[] squaredEuclidean(int place) {
      startAtNorms(place, squares);
      int terms = listPacked(place);
      for (int first = 0; first < count; first += TILE_POINTS) {
        for (int term = 0; term < terms; term += productsPerSum) {
          sumProducts(first / 2 * genes.length, term, Math.min(terms, term + productsPerSum));
          subtractOverlaps(first);
        }
      }
      return row;
    }

    @Override
    public int[] least(int wanted, int start) {
      long farthest = (long) genes.length * genes.largest * genes.largest;
      return farthest <= selection.largestEntry()
          ? selection.find(count, wanted, start)
          : super.least(wanted, start);
    }

    private void startAtNorms(int place, int[] norms) {
      for (int other = 0; other < count; other += LANES) {
        IntVector.fromArray(INTS, norms, other).add(norms[place]).intoArray(row, other);
      }
    }

    private int listPacked(int place) {
      int[] data = genes.data;
      int own = offsets[place];
      int terms = 0;
      for (int gene = 0; gene < genes.length; gene++) {
        packed[terms] = (gene * TILE_INTS) << 8 | data[own + gene];
        terms += -data[own + gene] >>> 31;
      }
      return terms;
    }

    /** The casts stay inside the loop: after a long one, C2 takes them for cold and boxes. */
    private void sumMinima(int tile, int from, int to) {
      IntVector a = IntVector.zero(INTS);
      IntVector b = a;
      IntVector c = a;
      IntVector d = a;
      for (int term = from; term < to; term++) {
        int at = tile + (packed[term] >>> 8);
        ShortVector own = ShortVector.broadcast(SHORTS, (short) (packed[term] & 0xff));
        a =
            a.add(
                own.min(IntVector.fromArray(INTS, mirror, at).reinterpretAsShorts())
                    .reinterpretAsInts());
        b =
            b.add(
                own.min(IntVector.fromArray(INTS, mirror, at + LANES).reinterpretAsShorts())
                    .reinterpretAsInts());
        c =
            c.add(
                own.min(IntVector.fromArray(INTS, mirror, at + 2 * LANES).reinterpretAsShorts())
                    .reinterpretAsInts());
        d =
            d.add(
                own.min(IntVector.fromArray(INTS, mirror, at + 3 * LANES).reinterpretAsShorts())
                    .reinterpretAsInts());
      }
      a.intoArray(overlaps, 0);
      b.intoArray(overlaps, LANES);
      c.intoArray(overlaps, 2 * LANES);
      d.intoArray(overlaps, 3 * LANES);
    }

    /** No half overflows, so one 32-bit product and sum serves both halves. */
    private void sumProducts(int tile, int from, int to) {
      IntVector a = IntVector.zero(INTS);
      IntVector b = a;
      IntVector c = a;
      IntVector d = a;
      for (int term = from; term < to; term++) {
        int at = tile + (packed[term] >>> 8);
        IntVector own = IntVector.broadcast(INTS, packed[term] & 0xff);
        a = a.add(own.mul(IntVector.fromArray(INTS, mirror, at)));
        b = b.add(own.mul(IntVector.fromArray(INTS, mirror, at + LANES)));
        c = c.add(own.mul(IntVector.fromArray(INTS, mirror, at + 2 * LANES)));
        d = d.add(own.mul(IntVector.fromArray(INTS, mirror, at + 3 * LANES)));
      }
      a.intoArray(overlaps, 0);
      b.intoArray(overlaps, LANES);
      c.intoArray(overlaps, 2 * LANES);
      d.intoArray(overlaps, 3 * LANES);
    }

    private void subtractOverlaps(int first) {
      for (int column = 0; column < TILE_INTS; column += LANES) {
        IntVector both = IntVector.fromArray(INTS, overlaps, column);
        IntVector low = both.and(0xffff);
        IntVector high = both.lanewise(LSHR, 16);
        int at = first + 2 * column;
        IntVector.fromArray(INTS, row, at).sub(low.add(low)).intoArray(row, at);
        IntVector.fromArray(INTS, row, at + LANES).sub(high.add(high)).intoArray(row, at + LANES);
      }
    }
  }
}
