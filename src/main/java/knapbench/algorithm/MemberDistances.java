package knapbench.algorithm;

import java.util.stream.IntStream;
import knapbench.pareto.Distances;
import knapbench.pareto.Genes;

/** Distances between the members of a population; a place is a member's number. */
final class MemberDistances {
  /** By member, side by side for distances in objective space. */
  final long[] weights;

  final long[] costs;

  private final Packings packings;
  private final Population population;
  private final int[] members;
  private final int[] offsets;
  private final Distances distances;

  MemberDistances(Nursery nursery, Population population) {
    this.population = population;
    packings = nursery.packings;
    members = IntStream.range(0, population.size).toArray();
    weights = new long[population.size];
    costs = new long[population.size];
    offsets = new int[population.size];
    Genes genes = new Genes(packings.genes, offsets, packings.items, packings.knapsacks);
    distances = Distances.of(genes, nursery.settings.path(), nursery.workers);
  }

  /** Takes in the population as it is now. */
  void load() {
    for (int member = 0; member < offsets.length; member++) {
      int row = population.rows[member];
      offsets[member] = packings.offset(row);
      weights[member] = packings.weights[row];
      costs[member] = packings.costs[row];
    }
    distances.load(members, 0, members.length);
  }

  Distances.Probe newProbe(int mostWanted) {
    return distances.newProbe(mostWanted);
  }
}
