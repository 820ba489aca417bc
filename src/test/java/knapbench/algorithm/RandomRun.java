package knapbench.algorithm;

import java.util.Arrays;
import java.util.Random;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;
import knapbench.problem.RandomInstances;

/** A short run with seeded instance, population, budget, variants and compute path. */
public record RandomRun(Instance instance, Settings settings, long seed) {
  public static RandomRun of(Algorithm algorithm, Preset preset, long seed) {
    Random random = new Random(seed);
    // One run in eight is wide enough for the tails of its rows to be skipped.
    int items =
        seed % 8 == 0
            ? 257 + random.nextInt(900)
            : 1 + random.nextInt(random.nextBoolean() ? 12 : 70);
    int knapsacks = 1 + random.nextInt(random.nextInt(4) > 0 ? 4 : 45);
    int population =
        algorithm.smallestPopulation() + random.nextInt(random.nextInt(8) > 0 ? 24 : 130);
    Variant[] variants =
        Arrays.stream(Variant.values())
            .filter(
                variant ->
                    variant != (seed % 2 == 0 ? Variant.DROP_DUPLICATES : Variant.KEEP_DUPLICATES))
            .filter(variant -> random.nextInt(5) == 0)
            .toArray(Variant[]::new);
    Settings settings =
        Settings.of(algorithm)
            .withPreset(preset)
            .withPopulation(population)
            .withEvaluations(population + random.nextInt(10 * population))
            .withVariants(variants)
            .withPath(random.nextInt(3) == 0 ? ComputePath.VECTOR : ComputePath.SCALAR);
    return new RandomRun(RandomInstances.of(random, items, knapsacks), settings, seed);
  }

  public Outcome outcome() {
    return Outcome.of(instance, settings, seed);
  }

  Outcome outcome(Settings other) {
    return Outcome.of(instance, other, seed);
  }

  @Override
  public String toString() {
    return instance.items() + "x" + instance.knapsacks() + ", " + settings + ", seed " + seed;
  }
}
