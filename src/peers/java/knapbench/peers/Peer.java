package knapbench.peers;

import java.util.List;
import java.util.function.Supplier;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;

/** A library's NSGA-II. */
public enum Peer {
  /** MOEA Framework in its fastest set-up, with our operators. */
  MOEA_FRAMEWORK,
  /** jMetal in its fastest set-up, with our operators. */
  JMETAL,
  /** The same with operators in plain Java. */
  JMETAL_PLAIN;

  /**
   * Makes one run, a pure function of its arguments, and returns the last population. The genes of
   * a member are unpacked when they are asked for.
   *
   * @param evaluations rounded down to whole generations, as in our searches
   */
  public List<Supplier<int[]>> run(
      ItemOrder order, int population, long evaluations, long seed, EvaluationListener listener) {
    int budget = Math.toIntExact(evaluations - evaluations % population);
    Instance sorted = order.sorted();
    return switch (this) {
      case MOEA_FRAMEWORK ->
          new MoeaNsga2(new SharedOperators(order, seed), listener).run(population, budget);
      case JMETAL ->
          new JmetalNsga2<>(new SharedOperators(order, seed), listener).run(population, budget);
      case JMETAL_PLAIN ->
          new JmetalNsga2<>(
                  new ByteOperators(sorted.weights(), sorted.values(), sorted.capacities(), seed),
                  listener)
              .run(population, budget);
    };
  }
}
