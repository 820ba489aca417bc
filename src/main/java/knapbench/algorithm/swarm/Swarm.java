package knapbench.algorithm.swarm;

import java.util.Arrays;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.algorithm.operator.RealGenes;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.compute.Workers;

/** The particles of both swarm algorithms: positions, velocities and personal archives. */
final class Swarm {
  /** Rows in a personal archive. */
  static final int PERSONAL_ARCHIVE_SIZE = 5;

  final int size;
  final int[] positions;
  final ParticleArchives personalArchives;

  private final OffspringGenerator generator;
  private final SolutionStore store;
  private final float[] velocities;

  /** By particle, the extent of its velocity. */
  private final int[] extents;

  /** The practical preset starts at rest and stops at a bound, or no greedy seed would survive. */
  private final boolean practical;

  private final VelocityUpdate[] updates;
  private final NonDominatedScdSort[] sorts;
  private final Workers.Job archiving = this::updatePersonalArchive;

  Swarm(OffspringGenerator generator) {
    this.generator = generator;
    store = generator.store;
    size = generator.offspring.length;
    positions = new int[size];
    personalArchives = new ParticleArchives(size, PERSONAL_ARCHIVE_SIZE);
    velocities = new float[size * GeneLayout.GENES_PER_WORD * store.stride];
    extents = new int[size];
    practical = generator.options.practical();
    updates = new VelocityUpdate[generator.workers.count()];
    Arrays.setAll(
        updates,
        worker ->
            VelocityUpdate.of(
                store.genes, store.items, store.knapsacks, velocities, generator.options.path()));
    sorts = NonDominatedScdSort.perWorker(generator, PERSONAL_ARCHIVE_SIZE + 1);
  }

  void start(int[] first) {
    System.arraycopy(first, 0, positions, 0, size);
    personalArchives.start(first);
    Arrays.fill(extents, practical ? 0 : store.width);
    if (practical) {
      Arrays.fill(velocities, 0);
      return;
    }
    VelocityUpdate update = updates[0];
    for (int particle = 0; particle < size; particle++) {
      for (int item = 0; item < store.items; item++) {
        velocities[update.at(particle, item)] =
            (float) (2 * generator.rng.unit() - 1) * update.speedLimit;
      }
    }
  }

  /**
   * Frees all rows but the swarm's own. Keep any others that are in use before {@link #moveAll}.
   */
  void keepOwnRows() {
    store.freeAll();
    store.keep(positions, 0, size);
    personalArchives.keepIn(store);
  }

  /** Moves every particle by a step that calls {@link #updatePosition}. */
  void moveAll(OffspringGenerator.Reproduction reproduction) {
    generator.generate(reproduction);
    System.arraycopy(generator.offspring, 0, positions, 0, size);
    generator.workers.run(archiving, size);
  }

  /** Writes the particle's next position. */
  void updatePosition(int worker, RandomStream rng, int particle, int leader) {
    int position = positions[particle];
    int best = personalArchives.best(particle);
    int extent =
        Math.max(
            Math.max(extents[particle], store.extents[position]),
            Math.max(store.extents[best], store.extents[leader]));
    extents[particle] = extent;
    int next = generator.confine(particle, extent);
    updates[worker].update(
        rng,
        particle,
        store.offset(position),
        store.offset(best),
        store.offset(leader),
        next,
        extent);
    if (!practical) {
      redrawNearBounds(rng, updates[worker].stopped, next);
    }
  }

  /** To within a quarter of the range from the bound at which a gene was stopped. */
  private void redrawNearBounds(RandomStream rng, int[] stopped, int row) {
    int largest = store.knapsacks;
    for (int word = 0; word < store.width; word++) {
      // Takes the lowest bit that is set, and then clears it.
      for (int rest = stopped[word]; rest != 0; rest &= rest - 1) {
        int item =
            GeneLayout.GENES_PER_WORD * word + Integer.numberOfTrailingZeros(rest) / Byte.SIZE;
        double inward = rng.unit() * largest / 4;
        double redrawn = Math.abs(GeneLayout.get(store.genes, row, item) - inward);
        GeneLayout.set(store.genes, row, item, RealGenes.snap(redrawn, largest));
      }
    }
  }

  private void updatePersonalArchive(int worker, int particle) {
    personalArchives.addTo(sorts[worker].list, particle);
    sorts[worker].list.add(positions[particle]);
    personalArchives.refill(particle, sorts[worker]);
  }
}
