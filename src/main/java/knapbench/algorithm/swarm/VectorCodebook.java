package knapbench.algorithm.swarm;

import static knapbench.compute.Species.FLOATS;
import static knapbench.compute.Species.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;

/** The pull with one unit in each lane, a group of genes at a time. */
final class VectorCodebook extends Codebook {
  private final OutOfLine.Kernel pulling = this::pullGroups;

  private VectorCodebook(int items, int units) {
    super(items, units);
  }

  static Codebook of(int items, int units) {
    return new VectorCodebook(items, units);
  }

  @Override
  void pull(int from, int to) {
    int first = from - from % LANES;
    int end = GeneLayout.roundUp(to, LANES);
    Arrays.fill(norms, first, end, 0);

    OutOfLine.run(pulling, first, end);
  }

  private void pullGroups(int from, int to) {
    for (int first = 0; first < items; first += GROUP) {
      for (int unit = from; unit < to; unit += LANES) {
        pullGroup(unit, first);
      }
    }
  }

  private void pullGroup(int unit, int first) {
    FloatVector pull = FloatVector.fromArray(FLOATS, pulls, unit);

    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector sum = FloatVector.zero(FLOATS);
    FloatVector squares = sum;
    int start = at(unit);
    int end = Math.min(items, first + GROUP);
    for (int gene = first; gene < end; gene++) {
      FloatVector own = FloatVector.fromArray(FLOATS, vectors, start + gene * TILE);
      FloatVector moved = own.add(pull.mul(FloatVector.broadcast(FLOATS, target[gene]).sub(own)));
      moved.intoArray(vectors, start + gene * TILE);
      FloatVector value = moved.sub(one);
      sum = sum.add(value);
      squares = squares.add(value.mul(value));
    }
    FloatVector.fromArray(FLOATS, norms, unit).add(squares).intoArray(norms, unit);
    sum.intoArray(vectors, start + coarseLine(first));
    squares
        .mul(ROUND_UP)
        .sub(sum.mul(sum).mul(1f / GROUP))
        .sqrt()
        .intoArray(vectors, start + coarseLine(first) + TILE);
  }
}
