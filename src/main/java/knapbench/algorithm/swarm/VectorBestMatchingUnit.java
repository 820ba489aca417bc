package knapbench.algorithm.swarm;

import static jdk.incubator.vector.VectorOperators.MIN;
import static knapbench.algorithm.swarm.Codebook.TILE;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/** The estimates with one unit in each lane. */
final class VectorBestMatchingUnit extends BestMatchingUnit {
  private static final int[] LANE_NUMBERS = IntStream.range(0, LANES).toArray();

  /** An entry is the bits of an estimate, with the unit's number in place of these low bits. */
  private final int unitMask;

  private final OutOfLine.Kernel estimating = (first, unused) -> estimateTile(first);
  private final OutOfLine.Kernel listing = (first, second) -> findLeastTwo();

  /** By lane, its least two entries. */
  private final int[] firsts = new int[LANES];

  private final int[] seconds = new int[LANES];
  private int least;

  /** The query in progress. */
  private float[] estimates = {};

  private UnitQuery.Terms terms = new UnitQuery.Terms(0);

  private VectorBestMatchingUnit(SolutionStore store, Codebook codebook) {
    super(store, codebook);
    unitMask = (1 << GeneLayout.bits(codebook.width - 1)) - 1;
  }

  static BestMatchingUnit of(SolutionStore store, Codebook codebook) {
    return new VectorBestMatchingUnit(store, codebook);
  }

  @Override
  void estimate(UnitQuery query, UnitQuery.Terms chosen, int first) {
    estimates = query.estimates;
    terms = chosen;
    OutOfLine.run(estimating, first, 0);
  }

  @Override
  int listCandidates(UnitQuery query) {
    estimates = query.estimates;
    OutOfLine.run(listing, 0, 0);
    int limit = query.limit(least | unitMask) | unitMask;
    int count = 0;
    for (int lane = 0; lane < LANES; lane++) {
      if (seconds[lane] <= limit) {
        count = listWithin(query, limit, lane, LANES, count);
      } else {
        candidates[count] = firsts[lane] & unitMask;
        // The sign bit of the difference says "above".
        count += 1 - ((limit - firsts[lane]) >>> 31);
      }
    }
    return count;
  }

  private void estimateTile(int first) {
    int end = Math.min(first + TILE, codebook.units);
    int unit = first;
    for (; unit + 4 * LANES < end; unit += 8 * LANES) {
      estimateEight(unit);
    }
    if (unit < end) {
      estimateFour(unit);
    }
  }

  /** Eight sums keep two multiply-add units busy. A tile of 512-bit vectors has only four. */
  private void estimateEight(int unit) {
    float[] vectors = codebook.vectors;
    float[] norms = codebook.norms;
    int start = codebook.at(unit);
    FloatVector constant = FloatVector.broadcast(FLOATS, terms.constant);
    FloatVector a = constant.add(FloatVector.fromArray(FLOATS, norms, unit));
    FloatVector b = constant.add(FloatVector.fromArray(FLOATS, norms, unit + LANES));
    FloatVector c = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 2 * LANES));
    FloatVector d = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 3 * LANES));
    FloatVector e = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 4 * LANES));
    FloatVector f = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 5 * LANES));
    FloatVector g = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 6 * LANES));
    FloatVector h = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 7 * LANES));

    for (int term = 0; term < terms.count; term++) {
      int at = start + terms.lines[term];
      FloatVector factor = FloatVector.broadcast(FLOATS, terms.factors[term]);
      a = factor.fma(FloatVector.fromArray(FLOATS, vectors, at), a);
      b = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + LANES), b);
      c = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 2 * LANES), c);
      d = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 3 * LANES), d);
      e = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 4 * LANES), e);
      f = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 5 * LANES), f);
      g = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 6 * LANES), g);
      h = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 7 * LANES), h);
    }
    a.intoArray(estimates, unit);
    b.intoArray(estimates, unit + LANES);
    c.intoArray(estimates, unit + 2 * LANES);
    d.intoArray(estimates, unit + 3 * LANES);
    e.intoArray(estimates, unit + 4 * LANES);
    f.intoArray(estimates, unit + 5 * LANES);
    g.intoArray(estimates, unit + 6 * LANES);
    h.intoArray(estimates, unit + 7 * LANES);
  }

  private void estimateFour(int unit) {
    float[] vectors = codebook.vectors;
    float[] norms = codebook.norms;
    int start = codebook.at(unit);
    FloatVector constant = FloatVector.broadcast(FLOATS, terms.constant);
    FloatVector a = constant.add(FloatVector.fromArray(FLOATS, norms, unit));
    FloatVector b = constant.add(FloatVector.fromArray(FLOATS, norms, unit + LANES));
    FloatVector c = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 2 * LANES));
    FloatVector d = constant.add(FloatVector.fromArray(FLOATS, norms, unit + 3 * LANES));
    for (int term = 0; term < terms.count; term++) {
      int at = start + terms.lines[term];
      FloatVector factor = FloatVector.broadcast(FLOATS, terms.factors[term]);
      a = factor.fma(FloatVector.fromArray(FLOATS, vectors, at), a);
      b = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + LANES), b);
      c = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 2 * LANES), c);
      d = factor.fma(FloatVector.fromArray(FLOATS, vectors, at + 3 * LANES), d);
    }
    a.intoArray(estimates, unit);
    b.intoArray(estimates, unit + LANES);
    c.intoArray(estimates, unit + 2 * LANES);
    d.intoArray(estimates, unit + 3 * LANES);
  }

  private void findLeastTwo() {
    IntVector first = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector second = first;
    IntVector numbers = IntVector.fromArray(INTS, LANE_NUMBERS, 0);
    for (int unit = 0; unit < codebook.units; unit += LANES) {
      IntVector bits = FloatVector.fromArray(FLOATS, estimates, unit).reinterpretAsInts();
      // The unit's number takes the place of the estimate's last bits.
      IntVector entry =
          bits.max(IntVector.fromArray(INTS, barred, unit)).and(~unitMask).or(numbers);
      second = second.min(first.max(entry));
      first = first.min(entry);
      numbers = numbers.add(LANES);
    }
    least = first.reduceLanes(MIN);
    first.intoArray(firsts, 0);
    second.intoArray(seconds, 0);
  }
}
