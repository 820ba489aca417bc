package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.Draws;

/** Breeds packings from nothing: each run's first generation, and all of the random control's. */
final class Founders implements Nursery.Breeder {
  private final Nursery nursery;
  private final Seeding[] seedings;

  Founders(Nursery nursery) {
    this.nursery = nursery;
    seedings = new Seeding[nursery.workers.count()];
    Arrays.setAll(seedings, worker -> new Seeding(nursery.order));
  }

  @Override
  public void breed(int worker, Draws draws, int from, int to) {
    Settings settings = nursery.settings;
    int[] genes = nursery.packings.genes;
    for (int child = from; child < to; child++) {
      if (settings.preset() == Preset.PAPER) {
        seedings[worker].uniform(draws, genes, nursery.offset(child));
      } else if (settings.algorithm() == Algorithm.RANDOM) {
        seedings[worker].scattered(draws, genes, nursery.offset(child));
      } else {
        seedings[worker].greedy(draws, child, settings.population(), genes, nursery.offset(child));
      }
    }
  }
}
