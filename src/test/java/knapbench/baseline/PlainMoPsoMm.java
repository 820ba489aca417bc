package knapbench.baseline;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import knapbench.algorithm.Settings;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;

final class PlainMoPsoMm extends PlainSwarm {
  private List<Packing> archive;
  private PlainSelfOrganisingMap map;

  PlainMoPsoMm(Instance instance, Settings settings) {
    super(instance, settings);
  }

  @Override
  void start(RandomStreams streams, List<Packing> first) {
    super.start(streams, first);
    archive = first;
    map = new PlainSelfOrganisingMap(first.stream().map(Packing::genes).toList());
  }

  @Override
  void advance(RandomStreams streams, int g) {
    for (int i = 1; i <= size; i++) {
      map.train(positions.get(i - 1).genes(), 1 - ((g - 1.0) * size + i) / (size * generations));
    }
    List<Integer> homes = map.assign(positions.stream().map(Packing::genes).toList());
    Map<Integer, List<Packing>> attached =
        archive.stream().collect(groupingBy(member -> map.nearest(member.genes())));
    for (int i = 0; i < size; i++) {
      RandomStream rng = streams.ofChild(i);
      Packing leader = leader(attached, homes.get(i));
      int[] x = updatePosition(rng, i, leader);
      if (rng.unit() < 0.2 - 0.15 * g / generations) {
        int j = rng.below(items);
        x[j] = leader.gene(j);
      }
      moveTo(i, x);
    }
    archive = best(size, joined(List.of(archive, positions)).distinct());
  }

  @Override
  List<Packing> finish() {
    return archive;
  }

  private Packing leader(Map<Integer, List<Packing>> attached, int home) {
    List<Packing> collected = new ArrayList<>();
    List<Integer> outwards =
        upTo(size).stream().sorted(Comparator.comparingInt(u -> Math.abs(u - home))).toList();
    for (int unit : outwards) {
      if (collected.size() < 5) {
        collected.addAll(attached.getOrDefault(unit, List.of()));
      }
    }
    return best(1, collected.stream()).get(0);
  }
}
