package knapbench.baseline;

import java.util.ArrayList;
import java.util.List;
import knapbench.algorithm.Settings;
import knapbench.problem.Instance;

final class PlainMoRingPsoScd extends PlainSwarm {
  private final List<List<Packing>> neighbourhoods = new ArrayList<>();

  PlainMoRingPsoScd(Instance instance, Settings settings) {
    super(instance, settings);
  }

  @Override
  void start(RandomStreams streams, List<Packing> first) {
    super.start(streams, first);
    neighbourhoods.addAll(personal);
  }

  @Override
  void advance(RandomStreams streams, int generation) {
    share();
    for (int i = 0; i < size; i++) {
      moveTo(i, updatePosition(streams.ofChild(i), i, neighbourhoods.get(i).get(0)));
    }
  }

  @Override
  List<Packing> finish() {
    share();
    return best(size, joined(neighbourhoods));
  }

  private void share() {
    for (int i = 0; i < size; i++) {
      List<List<Packing>> lists =
          List.of(
              personal.get(Math.floorMod(i - 1, size)),
              personal.get(i),
              personal.get((i + 1) % size),
              neighbourhoods.get(i));
      neighbourhoods.set(i, best(15, joined(lists)));
    }
  }
}
