package knapbench.peers;

import org.uma.jmetal.problem.Problem;

/** The instance as jMetal sees it. The solutions that it creates are the first generation. */
final class JmetalProblem<G> implements Problem<JmetalSolution<G>> {
  private static final long serialVersionUID = 1;

  private final transient Operators<G> operators;
  private final transient EvaluationListener listener;
  private final int population;
  private int created;

  JmetalProblem(Operators<G> operators, EvaluationListener listener, int population) {
    this.operators = operators;
    this.listener = listener;
    this.population = population;
  }

  @Override
  public JmetalSolution<G> evaluate(JmetalSolution<G> solution) {
    operators.evaluate(solution.genes);
    solution.objectives()[0] = (double) operators.weight();
    solution.objectives()[1] = (double) -operators.value();
    listener.evaluated(solution::unpacked, operators.weight(), operators.value());
    return solution;
  }

  @Override
  public JmetalSolution<G> createSolution() {
    return new JmetalSolution<>(operators, operators.founder(created++, population));
  }

  @Override
  public int numberOfVariables() {
    return 1;
  }

  @Override
  public int numberOfObjectives() {
    return 2;
  }

  @Override
  public int numberOfConstraints() {
    return 0;
  }

  @Override
  public String name() {
    return "knapsacks";
  }
}
