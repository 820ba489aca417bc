package knapbench.algorithm.moeo;

import static knapbench.algorithm.moeo.EquilibriumUpdate.POOL;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import knapbench.algorithm.engine.EngineOptions;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.Population;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.RandomStream;
import knapbench.pareto.distance.DecisionNeighbours;
import knapbench.pareto.distance.DistanceMetric;
import knapbench.pareto.distance.GeneMatrix;
import knapbench.pareto.distance.NeighbourOrder;
import knapbench.pareto.distance.ObjectiveNeighbours;
import knapbench.pareto.distance.TopK;

/**
 * MOEO_WCD's three ways to choose an equilibrium: among all members, or among the twelve farthest
 * in decision space or in objective space. The pool's slot is drawn first, so that only the
 * strategy and the tournaments that are used get computed.
 */
final class EquilibriumPool {
  private static final int NEIGHBOURHOOD = 12;

  /** For members that tie with the twelfth, and to stand in for those that die. */
  private static final int SPARE = 20;

  private final SolutionStore store;
  private final Population population;
  private final DecisionNeighbours inGenes;
  private final ObjectiveNeighbours inObjectives;
  private final IntToDoubleFunction decisionCrowding;
  private final IntToDoubleFunction objectiveCrowding;
  private final boolean plain;
  private final Scratch[] scratches;
  private double chance;

  EquilibriumPool(
      OffspringGenerator generator, Population population, IntToDoubleFunction decisionCrowding) {
    this.population = population;
    this.decisionCrowding = decisionCrowding;
    objectiveCrowding = member -> population.objectiveCrowding[member];
    store = generator.store;
    EngineOptions options = generator.options;
    boolean labels = options.knapsackLabels();
    GeneMatrix genes = store.view(population.rows);
    NeighbourOrder order =
        labels || options.nearestNeighbours() ? NeighbourOrder.NEAREST : NeighbourOrder.FARTHEST;
    inGenes =
        new DecisionNeighbours(
            labels ? genes.binary() : genes,
            DistanceMetric.MANHATTAN,
            order,
            NEIGHBOURHOOD,
            SPARE,
            options.path(),
            generator.workers);
    inObjectives =
        new ObjectiveNeighbours(population.weights, population.costs, order, NEIGHBOURHOOD);
    plain = options.plainPool();
    scratches = new Scratch[generator.workers.count()];
    Arrays.setAll(scratches, worker -> new Scratch());
  }

  /** Takes in the population. Each of the two neighbourhoods gets half of this chance. */
  void load(double chance) {
    this.chance = chance;
    if (chance > 0) {
      inGenes.load((int) (population.size * chance / 2));
      inObjectives.load();
    }
  }

  /** The offsets of five rows whose mean is the equilibrium, in an array that is the worker's. */
  int[] draw(int worker, RandomStream rng, int parent) {
    Scratch scratch = scratches[worker];
    int[] pool = scratch.pool;
    double strategy = rng.unit();
    int needed = rng.below(POOL + 1) == POOL ? POOL : 1;
    if (strategy >= chance) {
      rng.others(population.size, parent, pool, needed);
    } else if (strategy < chance / 2) {
      int[] neighbours = inGenes.first(worker, parent);
      drawAmong(scratch, rng, neighbours, decisionCrowding, needed);
    } else {
      int[] neighbours = inObjectives.first(scratch.selection, parent);
      drawAmong(scratch, rng, neighbours, objectiveCrowding, needed);
    }
    scratch.extent = store.extents[population.rows[parent]];
    for (int slot = 0; slot < needed; slot++) {
      int row = population.rows[pool[slot]];
      pool[slot] = store.offset(row);
      scratch.extent = Math.max(scratch.extent, store.extents[row]);
    }
    Arrays.fill(pool, needed, POOL, pool[0]);
    return pool;
  }

  /** The largest extent of the parent and the pool of a worker's last draw. */
  int extent(int worker) {
    return scratches[worker].extent;
  }

  private void drawAmong(
      Scratch scratch,
      RandomStream rng,
      int[] neighbours,
      IntToDoubleFunction crowding,
      int needed) {
    int[] permutation = scratch.permutation;
    System.arraycopy(neighbours, 0, permutation, 0, NEIGHBOURHOOD);
    for (int slot = 0; slot < needed; slot++) {
      scratch.pool[slot] =
          plain ? rng.pick(permutation, slot) : tournament(rng, permutation, crowding);
    }
  }

  private static int tournament(RandomStream rng, int[] permutation, IntToDoubleFunction crowding) {
    int winner = rng.pick(permutation, 0);
    long best = Double.doubleToRawLongBits(crowding.applyAsDouble(winner));
    for (int drawn = 1; drawn < POOL; drawn++) {
      int rival = rng.pick(permutation, drawn);
      long lead = best - Double.doubleToRawLongBits(crowding.applyAsDouble(rival));
      // All ones if the rival is less crowded: non-negative doubles are ordered as their bits are.
      long rivalWins = lead >> 63;
      // Takes the rival and its value if it wins.
      best -= lead & rivalWins;
      winner ^= (winner ^ rival) & (int) rivalWins;
    }
    return winner;
  }

  /** One worker's. */
  private static final class Scratch {
    final TopK selection = new TopK(NEIGHBOURHOOD);
    final int[] permutation = new int[NEIGHBOURHOOD];
    final int[] pool = new int[POOL];
    int extent;
  }
}
