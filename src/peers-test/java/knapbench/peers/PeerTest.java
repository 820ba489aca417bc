package knapbench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import knapbench.baseline.Packing;
import knapbench.compute.RandomStream;
import knapbench.pareto.NonDominatedSorter;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.util.ranking.Ranking;

class PeerTest {
  private static final Instance INSTANCE = Instance.named("uncorrelated-100x5");
  private static final ItemOrder ORDER = new ItemOrder(INSTANCE);

  @ParameterizedTest
  @CsvSource({"400, 10000, 10000", "41, 410, 410", "40, 439, 400", "40, 40, 40"})
  void peersSpendWholeGenerationsUpToTheBudget(int population, long budget, long expected) {
    for (Peer peer : Peer.values()) {
      AtomicLong made = new AtomicLong();
      List<Supplier<int[]>> last =
          peer.run(ORDER, population, budget, 1, (genes, weight, value) -> made.incrementAndGet());
      assertThat(made).as("%s", peer).hasValue(expected);
      assertThat(last).as("%s", peer).hasSize(population);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPackingIsFeasibleAndRightlyWeighed(Peer peer) {
    EvaluationListener inspector =
        (genes, weight, value) -> {
          Packing packing = weigh(genes);
          assertThat(List.of(packing.violation(), packing.weight(), packing.value()))
              .containsExactly(0L, weight, value);
        };
    assertThat(peer.run(ORDER, 40, 2_000, 1, inspector))
        .allMatch(genes -> weigh(genes).violation() == 0);
  }

  @ParameterizedTest
  @EnumSource
  void aSeedDecidesTheRun(Peer peer) {
    assertThat(lastPopulation(peer, 1))
        .isEqualTo(lastPopulation(peer, 1))
        .isNotEqualTo(lastPopulation(peer, 2));
  }

  @ParameterizedTest
  @EnumSource
  void survivalKeepsBothEndsOfTheFront(Peer peer) {
    AtomicLong best = new AtomicLong();
    List<Packing> last =
        peer
            .run(ORDER, 40, 2_000, 1, (genes, w, value) -> best.accumulateAndGet(value, Math::max))
            .stream()
            .map(PeerTest::weigh)
            .toList();
    assertThat(last).anyMatch(p -> p.value() == best.get()).anyMatch(p -> p.weight() == 0);
  }

  @Test
  void jmetalsRankingAgreesWithOursAmongTiesAndCopies() {
    RandomStream draws = new RandomStream(1);
    SharedOperators operators = new SharedOperators(ORDER, 1);
    Ranking<JmetalSolution<int[]>> ranking = JmetalNsga2.ranking();
    for (int side : new int[] {2, 10, 100, 10_000}) {
      long[] first = IntStream.range(0, 800).mapToLong(i -> draws.below(side)).toArray();
      long[] second = IntStream.range(0, 800).mapToLong(i -> -draws.below(side)).toArray();
      List<JmetalSolution<int[]>> solutions = new ArrayList<>();
      for (int i = 0; i < first.length; i++) {
        solutions.add(new JmetalSolution<>(operators, operators.empty()));
        solutions.get(i).objectives()[0] = (double) first[i];
        solutions.get(i).objectives()[1] = (double) second[i];
      }
      int[] ours = new int[first.length];
      new NonDominatedSorter(ours.length).rank(first, second, ours.length, ours);
      ranking.compute(solutions);
      assertThat(solutions.stream().mapToInt(ranking::getRank).toArray()).isEqualTo(ours);
    }
  }

  private static List<Packing> lastPopulation(Peer peer, long seed) {
    return peer.run(ORDER, 40, 400, seed, EvaluationListener.NONE).stream()
        .map(PeerTest::weigh)
        .toList();
  }

  private static Packing weigh(Supplier<int[]> genes) {
    return new Packing(INSTANCE, ORDER.restore(genes.get()));
  }
}
