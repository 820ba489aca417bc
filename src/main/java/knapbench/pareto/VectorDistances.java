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
  private final Overlap minima;
  private final Overlap products;

  private VectorDistances(Genes genes, Workers workers) {
    super(genes);
    this.workers = workers;
    int places = Rows.roundUp(genes.capacity(), TILE_POINTS);
    mirror = new int[places / 2 * genes.length];
    minima = new Overlap(places, genes.largest);
    products = new Overlap(places, genes.largest * genes.largest);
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
    minima.norms[place] = sum.reduceLanes(ADD);
    products.norms[place] = square.reduceLanes(ADD);
  }

  @Override
  public Probe newProbe(int mostWanted) {
    return new VectorProbe(mostWanted);
  }

  /** Probes take each piece of the mirror in turn, so all but the first find it in the cache. */
  @Override
  void squaredEuclidean(Probe[] probes, int from, int to) {
    int terms = 0;
    for (int place = from; place < to; place++) {
      terms = Math.max(terms, ((VectorProbe) probes[place - from]).start(place, products));
    }
    for (int first = 0; first < count; first += TILE_POINTS) {
      for (int term = 0; term < terms; term += products.termsPerSum) {
        for (int i = 0; i < to - from; i++) {
          ((VectorProbe) probes[i]).advance(products, first, term);
        }
      }
    }
  }

  /** One kind of overlap, with the norms that go with it. */
  private static final class Overlap {
    /** By place. */
    final int[] norms;

    /** How many terms to sum in a 16-bit lane. */
    final int termsPerSum;

    Overlap(int places, int largestTerm) {
      norms = new int[places];
      termsPerSum = Math.min(MOST_TERMS, 0xffff / Math.max(1, largestTerm));
    }
  }

  private final class VectorProbe extends Probe {
    private final VectorLeast selection;

    /** The packed items of the point measured from: mirror row, shifted left 8, and gene. */
    private final int[] packed = new int[genes.length + 1];

    private final int[] overlaps = new int[TILE_INTS];

    private int terms;

    VectorProbe(int mostWanted) {
      super(minima.norms.length, mostWanted);
      selection = new VectorLeast(row, mostWanted);
    }

    @Override
    public int[] manhattan(int place) {
      return measure(place, minima);
    }

    @Override
    public int[] squaredEuclidean(int place) {
      return measure(place, products);
    }

    @Override
    public int[] least(int wanted, int start) {
      long farthest = (long) genes.length * genes.largest * genes.largest;
      return farthest <= selection.largestEntry()
          ? selection.find(count, wanted, start)
          : super.least(wanted, start);
    }

    private int[] measure(int place, Overlap overlap) {
      start(place, overlap);
      for (int first = 0; first < count; first += TILE_POINTS) {
        for (int term = 0; term < terms; term += overlap.termsPerSum) {
          advance(overlap, first, term);
        }
      }
      return row;
    }

    /** Returns the number of terms. */
    int start(int place, Overlap overlap) {
      startAtNorms(place, overlap.norms);
      terms = listPacked(place);
      return terms;
    }

    /** Takes one sum of terms, from this one on, off the tile that starts at a place. */
    void advance(Overlap overlap, int first, int term) {
      int end = Math.min(terms, term + overlap.termsPerSum);
      if (term < end) {
        if (overlap == minima) {
          sumMinima(first / 2 * genes.length, term, end);
        } else {
          sumProducts(first / 2 * genes.length, term, end);
        }
        subtractOverlaps(first);
      }
    }

    private void startAtNorms(int place, int[] norms) {
      for (int other = 0; other < count; other += LANES) {
        IntVector.fromArray(INTS, norms, other).add(norms[place]).intoArray(row, other);
      }
    }

    private int listPacked(int place) {
      int[] data = genes.data;
      int own = offsets[place];
      int listed = 0;
      for (int gene = 0; gene < genes.length; gene++) {
        int value = data[own + gene];
        packed[listed] = (gene * TILE_INTS) << 8 | value;
        listed += -value >>> 31;
      }
      return listed;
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
