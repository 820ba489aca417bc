package knapbench.algorithm.swarm;

import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.Optimiser;
import knapbench.algorithm.engine.RankedCandidates;
import knapbench.compute.RandomStream;
import knapbench.compute.Workers;

/**
 * MO_Ring_PSO_SCD: a particle follows the best that its ring has seen.
 *
 * <p>Source: Yue, Qu and Liang, "A Multiobjective Particle Swarm Optimizer Using Ring Topology for
 * Solving Multimodal Multiobjective Problems", IEEE Transactions on Evolutionary Computation, 2018,
 * doi:10.1109/TEVC.2017.2754271.
 */
public final class MoRingPsoScd implements Optimiser, OffspringGenerator.Reproduction {
  /** Rows in a neighbourhood archive. */
  private static final int NEIGHBOURHOOD_ARCHIVE_SIZE = 3 * Swarm.PERSONAL_ARCHIVE_SIZE;

  /** A position, its successor and the two archives. */
  public static final int ROWS_PER_MEMBER =
      2 + Swarm.PERSONAL_ARCHIVE_SIZE + NEIGHBOURHOOD_ARCHIVE_SIZE;

  private final OffspringGenerator generator;
  private final Swarm swarm;
  private final ParticleArchives neighbourhoods;
  private final NonDominatedScdSort[] sorts;
  private final Workers.Job archiving = this::updateNeighbourhoodArchive;

  public MoRingPsoScd(OffspringGenerator generator) {
    this.generator = generator;
    swarm = new Swarm(generator);
    neighbourhoods = new ParticleArchives(swarm.size, NEIGHBOURHOOD_ARCHIVE_SIZE);
    sorts = NonDominatedScdSort.perWorker(generator, 2 * NEIGHBOURHOOD_ARCHIVE_SIZE);
  }

  @Override
  public void start(int[] first) {
    swarm.start(first);
    neighbourhoods.start(first);
    generator.workers.run(archiving, swarm.size);
  }

  @Override
  public void advance(int generation, int generations) {
    swarm.keepOwnRows();
    neighbourhoods.keepIn(generator.store);
    swarm.moveAll(this);
    generator.workers.run(archiving, swarm.size);
  }

  @Override
  public void reproduce(int worker, RandomStream rng, int from, int to) {
    for (int particle = from; particle < to; particle++) {
      swarm.updatePosition(worker, rng, particle, neighbourhoods.best(particle));
      generator.mutateIfPractical(worker, rng, particle);
    }
  }

  private void updateNeighbourhoodArchive(int worker, int particle) {
    RankedCandidates list = sorts[worker].list;
    swarm.personalArchives.addTo(list, (particle + swarm.size - 1) % swarm.size);
    swarm.personalArchives.addTo(list, particle);
    swarm.personalArchives.addTo(list, (particle + 1) % swarm.size);
    neighbourhoods.addTo(list, particle);
    neighbourhoods.refill(particle, sorts[worker]);
  }

  @Override
  public int[] finalRows() {
    NonDominatedScdSort all =
        new NonDominatedScdSort(generator, swarm.size * NEIGHBOURHOOD_ARCHIVE_SIZE);
    for (int particle = 0; particle < swarm.size; particle++) {
      neighbourhoods.addTo(all.list, particle);
    }
    int[] rows = new int[swarm.size];
    all.takeBest(rows.length, rows, 0);
    return rows;
  }

  @Override
  public long checksum() {
    return neighbourhoods.digest(generator.store);
  }
}
