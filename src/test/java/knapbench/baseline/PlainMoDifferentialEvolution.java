package knapbench.baseline;

import java.util.List;
import java.util.stream.Stream;
import knapbench.algorithm.Settings;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;

final class PlainMoDifferentialEvolution extends PlainElitistAlgorithm {
  PlainMoDifferentialEvolution(Instance instance, Settings settings) {
    super(instance, settings);
  }

  @Override
  List<Packing> offspring(RandomStreams streams) {
    return upTo(size).stream().map(i -> child(streams.ofChild(i), i)).toList();
  }

  private Packing child(RandomStream rng, int i) {
    Packing x = population.get(i).packing();
    List<Packing> better =
        population.stream()
            .filter(member -> member.rank() == 0 && dominates(member.packing(), x))
            .map(Member::packing)
            .toList();
    Packing best = better.isEmpty() ? x : better.get(rng.below(better.size()));
    List<Packing> donors =
        Sampling.distinct(4, () -> Sampling.other(rng, size, i)).stream()
            .map(donor -> population.get(donor).packing())
            .toList();
    // 77 / 256 for four children in five, and else 76 / 256, is 0.3 on average.
    int rate = rng.below(5) == 0 ? 76 : 77;
    int[] chances =
        Sampling.bytes(rng, items, Stream.concat(Stream.of(x, best), donors.stream()).toList());
    int forced = rng.below(items);
    int[] genes = x.genes();
    for (int j = 0; j < items; j++) {
      if (chances[j] < rate || j == forced) {
        int difference =
            donors.get(0).gene(j)
                - donors.get(1).gene(j)
                + donors.get(2).gene(j)
                - donors.get(3).gene(j);
        // In tenths: 0.7 is no binary fraction, and exact halves must round upwards.
        genes[j] = snap(x.gene(j) + (7 * (best.gene(j) - x.gene(j)) + 5 * difference) / 10.0);
      }
    }
    return evaluate(genes);
  }
}
