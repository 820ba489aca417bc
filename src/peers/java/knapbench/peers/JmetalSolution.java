package knapbench.peers;

import it.unimi.dsi.fastutil.objects.Object2ObjectArrayMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;

/** A jMetal solution whose one variable is a whole packing, with two objectives. */
final class JmetalSolution implements Solution<int[]> {
  private static final long serialVersionUID = 1;
  private static final double[] NO_CONSTRAINTS = {};

  final int[] genes;

  private final double[] objectives = new double[2];

  /** Only ever rank and crowding, which a scan finds sooner than a hash. */
  private final Object2ObjectArrayMap<Object, Object> attributes = new Object2ObjectArrayMap<>(2);

  JmetalSolution(int[] genes) {
    this.genes = genes;
  }

  @Override
  public List<int[]> variables() {
    return List.of(genes);
  }

  @Override
  public double[] objectives() {
    return objectives;
  }

  @Override
  public double[] constraints() {
    return NO_CONSTRAINTS;
  }

  @Override
  public Map<Object, Object> attributes() {
    return attributes;
  }

  /** Leaves out the attributes, which hold the original's rank and crowding. */
  @Override
  public JmetalSolution copy() {
    JmetalSolution copy = new JmetalSolution(genes.clone());
    System.arraycopy(objectives, 0, copy.objectives, 0, objectives.length);
    return copy;
  }
}
