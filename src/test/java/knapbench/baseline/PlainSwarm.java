package knapbench.baseline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.algorithm.Settings;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;

/** The particles of both swarms. */
abstract class PlainSwarm extends PlainRun {
  final List<Packing> positions = new ArrayList<>();
  final List<List<Packing>> personal = new ArrayList<>();
  private final float[][] velocities = new float[size][items];
  private final float speedLimit = largest / 2f;

  PlainSwarm(Instance instance, Settings settings) {
    super(instance, settings);
  }

  @Override
  void start(RandomStreams streams, List<Packing> first) {
    for (int i = 0; i < size; i++) {
      positions.add(first.get(i));
      personal.add(List.of(first.get(i)));
      for (int j = 0; j < items; j++) {
        velocities[i][j] = (float) (2 * streams.common().unit() - 1) * speedLimit;
      }
    }
  }

  /** The next position of a particle, rounded and brought within bounds. */
  final int[] updatePosition(RandomStream rng, int i, Packing leader) {
    Packing p = personal.get(i).get(0);
    int[] x = positions.get(i).genes();
    // Every gene has a velocity, so every gene gets draws.
    List<Packing> full = List.of(evaluate(IntStream.generate(() -> 1).limit(items).toArray()));
    int[] u = Sampling.bytes(rng, items, full);
    int[] v = Sampling.bytes(rng, items, full);
    for (int j = 0; j < items; j++) {
      float pull = (u[j] + 0.5f) * (p.gene(j) - x[j]) + (v[j] + 0.5f) * (leader.gene(j) - x[j]);
      float velocity = 0.7298f * velocities[i][j] + 2.05f * (pull / 256);
      velocities[i][j] = Math.min(speedLimit, Math.max(-speedLimit, velocity));
      x[j] += new BigDecimal(velocities[i][j]).setScale(0, RoundingMode.HALF_UP).intValue();
      if (x[j] < 0) {
        x[j] = (int) Math.round(rng.unit() * largest / 4);
      } else if (x[j] > largest) {
        x[j] = (int) Math.round(largest - rng.unit() * largest / 4);
      }
    }
    return x;
  }

  /** Evaluates a particle's next position, and remembers it. */
  final void moveTo(int i, int[] x) {
    positions.set(i, evaluate(x));
    personal.set(i, best(5, joined(List.of(personal.get(i), List.of(positions.get(i))))));
  }

  /** The first of a list, by rank and then by falling special crowding distance. */
  static List<Packing> best(int count, Stream<Packing> list) {
    return fronts(list.toList()).stream()
        .flatMap(front -> byFalling(crowding(front).special()).stream().map(front::get))
        .limit(count)
        .toList();
  }

  static Stream<Packing> joined(List<List<Packing>> lists) {
    return lists.stream().flatMap(List::stream);
  }
}
