package knapbench.peers;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.DominanceComparator;
import org.moeaframework.core.comparator.ParetoObjectiveComparator;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.problem.AbstractProblem;

/** One run of MOEA Framework's NSGA-II. */
final class MoeaNsga2 {
  private final SharedOperators operators;
  private final EvaluationListener listener;

  MoeaNsga2(SharedOperators operators, EvaluationListener listener) {
    this.listener = listener;
    this.operators = operators;
  }

  List<Supplier<int[]>> run(int population, int budget) {
    // Repair leaves nothing infeasible, so the default comparator's constraint test can go.
    DominanceComparator dominance = new ParetoObjectiveComparator();
    PRNG.setSeed(operators.below(Integer.MAX_VALUE));
    NSGAII search =
        new NSGAII(
            new Knapsacks(),
            population,
            new NondominatedSortingPopulation(dominance),
            /* archive= */ null,
            new TournamentSelection(2, new ChainedComparator(dominance, new CrowdingComparator())),
            new Reproduction(population),
            this::initialSolutions);
    search.run(budget);
    return search.getPopulation().asList().stream().map(this::genes).toList();
  }

  private Supplier<int[]> genes(Solution solution) {
    return () -> operators.genes(MoeaGenes.of(solution));
  }

  private Solution[] initialSolutions(int members) {
    return IntStream.range(0, members)
        .mapToObj(member -> MoeaGenes.solution(operators.founder(member, members)))
        .toArray(Solution[]::new);
  }

  private final class Knapsacks extends AbstractProblem {
    Knapsacks() {
      super(1, 2);
    }

    @Override
    public Solution newSolution() {
      return MoeaGenes.solution(operators.empty());
    }

    @Override
    public void evaluate(Solution solution) {
      operators.evaluate(MoeaGenes.of(solution));
      solution.setObjectiveValue(0, (double) operators.weight());
      solution.setObjectiveValue(1, (double) -operators.value());
      listener.evaluated(genes(solution), operators.weight(), operators.value());
    }
  }

  /** Crossover and mutation in one operator: chained, each would copy the solutions. */
  private final class Reproduction implements Variation {
    private final int population;
    private int made;

    Reproduction(int population) {
      this.population = population;
    }

    @Override
    public String getName() {
      return "uniform+reset";
    }

    @Override
    public int getArity() {
      return 2;
    }

    @Override
    public Solution[] evolve(Solution[] parents) {
      int[] daughter = MoeaGenes.of(parents[0]).clone();
      int[] son = MoeaGenes.of(parents[1]).clone();
      operators.vary(daughter, son);
      // NSGAII evaluates all that it is given, which for an odd population would pass the budget.
      boolean roomForBoth = made + 2 <= population;
      made = made + 2 < population ? made + 2 : 0;
      return roomForBoth
          ? new Solution[] {MoeaGenes.solution(daughter), MoeaGenes.solution(son)}
          : new Solution[] {MoeaGenes.solution(daughter)};
    }
  }
}
