package knapbench.algorithm;

import knapbench.compute.Draws;
import knapbench.compute.Workers;

/**
 * MO_Ring_PSO_SCD (Yue, Qu and Liang, 2018): a particle follows the best that its ring has seen.
 */
final class RingSwarm implements Optimiser, Nursery.Breeder {
  /** Rows in a neighbourhood archive. */
  static final int SHARED_MEMORY = 3 * Swarm.MEMORY;

  private final Nursery nursery;
  private final Swarm swarm;
  private final RowLists neighbourhoods;
  private final SpecialSort[] sorts;
  private final Workers.Job sharing = this::share;

  RingSwarm(Nursery nursery) {
    this.nursery = nursery;
    swarm = new Swarm(nursery);
    neighbourhoods = new RowLists(swarm.size, SHARED_MEMORY);
    sorts = SpecialSort.perWorker(nursery, 2 * SHARED_MEMORY);
  }

  @Override
  public void start(int[] first) {
    swarm.start(first);
    neighbourhoods.start(first);
    nursery.workers.run(sharing, swarm.size);
  }

  @Override
  public void advance(int generation, int generations) {
    swarm.keepOwnRows();
    neighbourhoods.keepIn(nursery.packings);
    swarm.fly(this);
    nursery.workers.run(sharing, swarm.size);
  }

  @Override
  public void breed(int worker, Draws draws, int from, int to) {
    for (int particle = from; particle < to; particle++) {
      swarm.accelerate(worker, draws, particle, neighbourhoods.best(particle));
      swarm.land(worker, draws, particle);
    }
  }

  private void share(int worker, int particle) {
    Roster list = sorts[worker].list;
    swarm.memories.addTo(list, (particle + swarm.size - 1) % swarm.size);
    swarm.memories.addTo(list, particle);
    swarm.memories.addTo(list, (particle + 1) % swarm.size);
    neighbourhoods.addTo(list, particle);
    neighbourhoods.refill(particle, sorts[worker]);
  }

  @Override
  public int[] finalRows() {
    SpecialSort all = new SpecialSort(nursery, swarm.size * SHARED_MEMORY);
    for (int particle = 0; particle < swarm.size; particle++) {
      neighbourhoods.addTo(all.list, particle);
    }
    int[] rows = new int[swarm.size];
    all.takeBest(rows.length, rows, 0);
    return rows;
  }

  @Override
  public long checksum() {
    return neighbourhoods.digest(nursery.packings);
  }
}
