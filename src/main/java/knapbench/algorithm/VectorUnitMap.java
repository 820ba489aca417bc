package knapbench.algorithm;

import static jdk.incubator.vector.VectorOperators.MIN;
import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import knapbench.compute.Species;

/** The map with one unit in each lane, so each unit's sum keeps the scalar order of addition. */
final class VectorUnitMap extends UnitMap {
  private final float[] target;

  private VectorUnitMap(Packings packings, int units) {
    super(packings, units);
    target = new float[packings.items];
  }

  static UnitMap of(Packings packings, int units) {
    return new VectorUnitMap(packings, units);
  }

  @Override
  int nearest(int row) {
    aim(packings.offset(row));
    for (int unit = 0; unit < width; unit += 4 * LANES) {
      measure(unit);
    }
    int least = leastDistance();
    int unit = 0;
    while (true) {
      int lane =
          FloatVector.fromArray(FLOATS, distances, unit).reinterpretAsInts().eq(least).firstTrue();
      if (lane < LANES) {
        return unit + lane;
      }
      unit += LANES;
    }
  }

  private void aim(int offset) {
    for (int gene = 0; gene < target.length; gene++) {
      target[gene] = packings.genes[offset + gene] + 1f;
    }
  }

  private void measure(int unit) {
    FloatVector a = FloatVector.fromArray(FLOATS, barred, unit);
    FloatVector b = FloatVector.fromArray(FLOATS, barred, unit + LANES);
    FloatVector c = FloatVector.fromArray(FLOATS, barred, unit + 2 * LANES);
    FloatVector d = FloatVector.fromArray(FLOATS, barred, unit + 3 * LANES);
    for (int gene = 0, at = unit; gene < target.length; gene++, at += width) {
      FloatVector x = FloatVector.broadcast(FLOATS, target[gene]);
      FloatVector toA = x.sub(FloatVector.fromArray(FLOATS, vectors, at));
      FloatVector toB = x.sub(FloatVector.fromArray(FLOATS, vectors, at + LANES));
      FloatVector toC = x.sub(FloatVector.fromArray(FLOATS, vectors, at + 2 * LANES));
      FloatVector toD = x.sub(FloatVector.fromArray(FLOATS, vectors, at + 3 * LANES));
      a = a.add(toA.mul(toA));
      b = b.add(toB.mul(toB));
      c = c.add(toC.mul(toC));
      d = d.add(toD.mul(toD));
    }
    a.intoArray(distances, unit);
    b.intoArray(distances, unit + LANES);
    c.intoArray(distances, unit + 2 * LANES);
    d.intoArray(distances, unit + 3 * LANES);
  }

  /** As bits: non-negative floats are ordered as their bits are, and an int minimum is cheaper. */
  private int leastDistance() {
    IntVector least = IntVector.broadcast(Species.INTS, Integer.MAX_VALUE);
    for (int unit = 0; unit < width; unit += LANES) {
      least = least.min(FloatVector.fromArray(FLOATS, distances, unit).reinterpretAsInts());
    }
    return least.reduceLanes(MIN);
  }

  /** Follows {@link #nearest} for the same row, so the target is set. */
  @Override
  void pull(int offset, int from, int to) {
    for (int unit = from / LANES * LANES; unit < to; unit += LANES) {
      FloatVector pull = FloatVector.fromArray(FLOATS, pulls, unit);
      for (int gene = 0, at = unit; gene < target.length; gene++, at += width) {
        FloatVector vector = FloatVector.fromArray(FLOATS, vectors, at);
        FloatVector x = FloatVector.broadcast(FLOATS, target[gene]);
        vector.add(pull.mul(x.sub(vector))).intoArray(vectors, at);
      }
    }
  }
}
