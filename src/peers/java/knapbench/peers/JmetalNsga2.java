package knapbench.peers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.Replacement.RemovalPolicy;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.RankingAndDensityEstimatorReplacement;
import org.uma.jmetal.component.catalogue.ea.variation.Variation;
import org.uma.jmetal.util.densityestimator.DensityEstimator;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.ExperimentalFastNonDominanceRanking;

/**
 * One run of jMetal's component-based NSGA-II, tuned. It is assembled here because {@code
 * NSGAIIBuilder} takes no tournament, and its own ignores {@code setRanking}.
 */
final class JmetalNsga2<G> {
  private final Operators<G> operators;
  private final EvaluationListener listener;
  private final Ranking<JmetalSolution<G>> ranking = ranking();
  private final DensityEstimator<JmetalSolution<G>> crowding =
      new CrowdingDistanceDensityEstimator<>();
  private final Comparator<JmetalSolution<G>> betterFirst =
      Comparator.comparing(ranking::getRank).thenComparing(crowding.comparator());

  JmetalNsga2(Operators<G> operators, EvaluationListener listener) {
    this.listener = listener;
    this.operators = operators;
  }

  static <G> Ranking<JmetalSolution<G>> ranking() {
    return new ExperimentalFastNonDominanceRanking<>();
  }

  List<Supplier<int[]>> run(int population, int budget) {
    JmetalProblem<G> problem = new JmetalProblem<>(operators, listener, population);
    EvolutionaryAlgorithm<JmetalSolution<G>> search =
        new EvolutionaryAlgorithm<>(
            "NSGAII",
            new RandomSolutionsCreation<>(problem, population),
            new SequentialEvaluation<>(problem),
            new TerminationByEvaluations(budget),
            this::mates,
            new Reproduction(population),
            new RankingAndDensityEstimatorReplacement<>(ranking, crowding, RemovalPolicy.ONE_SHOT));
    search.run();
    return search.result().stream().<Supplier<int[]>>map(solution -> solution::unpacked).toList();
  }

  /** Binary tournaments. jMetal's own shuffles a linked list of the whole population for each. */
  private List<JmetalSolution<G>> mates(List<JmetalSolution<G>> members) {
    List<JmetalSolution<G>> mates = new ArrayList<>(members.size());
    while (mates.size() < members.size()) {
      int first = operators.below(members.size());
      int second = operators.below(members.size() - 1);
      JmetalSolution<G> a = members.get(first);
      JmetalSolution<G> b = members.get(second < first ? second : second + 1);
      mates.add(betterFirst.compare(a, b) <= 0 ? a : b);
    }
    return mates;
  }

  private final class Reproduction implements Variation<JmetalSolution<G>> {
    private final int population;

    Reproduction(int population) {
      this.population = population;
    }

    @Override
    public List<JmetalSolution<G>> variate(
        List<JmetalSolution<G>> members, List<JmetalSolution<G>> mates) {
      List<JmetalSolution<G>> children = new ArrayList<>(population + 1);
      for (int mate = 0; mate < population; mate += 2) {
        JmetalSolution<G> daughter = mates.get(mate).copy();
        JmetalSolution<G> son = mates.get((mate + 1) % population).copy();
        operators.vary(daughter.genes, son.genes);
        children.add(daughter);
        children.add(son);
      }
      return children.subList(0, population);
    }

    @Override
    public int getMatingPoolSize() {
      return population;
    }

    @Override
    public int getOffspringPopulationSize() {
      return population;
    }
  }
}
