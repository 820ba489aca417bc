package knapbench.peers;

import it.unimi.dsi.fastutil.objects.Object2ObjectArrayMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;

/** A jMetal solution whose one variable is a whole packing, with two objectives. */
final class JmetalSolution<G> implements Solution<G> {
  private static final long serialVersionUID = 1;
  private static final double[] NO_CONSTRAINTS = {};

  final transient G genes;
  private final transient Operators<G> operators;

  private final double[] objectives = new double[2];

  /** Only ever rank and crowding, which a scan finds sooner than a hash. */
  private final Object2ObjectArrayMap<Object, Object> attributes = new Object2ObjectArrayMap<>(2);

  JmetalSolution(Operators<G> operators, G genes) {
    this.operators = operators;
    this.genes = genes;
  }

  @Override
  public List<G> variables() {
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

  /** Its genes, one to an int. */
  int[] unpacked() {
    return operators.genes(genes);
  }

  /** Leaves out the attributes, which hold the original's rank and crowding. */
  @Override
  public JmetalSolution<G> copy() {
    JmetalSolution<G> copy = new JmetalSolution<>(operators, operators.copy(genes));
    System.arraycopy(objectives, 0, copy.objectives, 0, objectives.length);
    return copy;
  }
}
