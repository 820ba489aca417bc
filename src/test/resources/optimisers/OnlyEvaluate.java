package box;

import knapbench.algorithm.BlackBox;
import knapbench.algorithm.BlackBoxOptimiser;

/** Shows the box's own cost: it evaluates one feasible packing again and again. */
public final class OnlyEvaluate implements BlackBoxOptimiser {
  private int[] genes = {};

  @Override
  public void optimise(BlackBox box) {
    if (genes.length != box.instance().items()) {
      genes = new int[box.instance().items()];
      genes[0] = 1;
    }
    while (box.hasBudget()) {
      box.evaluate(genes);
    }
  }
}
