package knapbench.peers;

import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.AbstractVariable;

/** A whole packing as one variable of MOEA Framework, so that a copy is one array's clone. */
final class MoeaGenes extends AbstractVariable {
  private static final long serialVersionUID = 1;

  private final int[] genes;

  private MoeaGenes(int[] genes) {
    this.genes = genes;
  }

  /** A solution with two objectives that holds this very array. */
  static Solution solution(int[] genes) {
    Solution solution = new Solution(1, 2);
    solution.setVariable(0, new MoeaGenes(genes));
    return solution;
  }

  /** The array that a solution holds. */
  static int[] of(Solution solution) {
    return ((MoeaGenes) solution.getVariable(0)).genes;
  }

  @Override
  public MoeaGenes copy() {
    return new MoeaGenes(genes.clone());
  }

  @Override
  public void randomize() {
    throw new UnsupportedOperationException("runs start from greedy packings");
  }

  @Override
  public String encode() {
    throw new UnsupportedOperationException("runs are not saved");
  }

  @Override
  public void decode(String text) {
    throw new UnsupportedOperationException("runs are not saved");
  }

  @Override
  public String getDefinition() {
    return getClass().getName();
  }
}
