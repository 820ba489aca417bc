package knapbench.algorithm;

import java.util.Arrays;
import knapbench.compute.Draws;
import knapbench.compute.Workers;

/** The particles of both swarm algorithms: positions, velocities and personal archives. */
final class Swarm {
  /** Rows in a personal archive. */
  static final int MEMORY = 5;

  private static final float INERTIA = 0.7298f;

  /** The attraction 2.05, for each step of 16 random bits. */
  private static final float PULL = 2.05f / 65_536;

  final int size;
  final int[] positions;
  final RowLists memories;

  private final Nursery nursery;
  private final Packings packings;
  private final float[] velocities;
  private final float speedLimit;

  /** The practical preset starts at rest and stops at a bound, or no greedy seed would survive. */
  private final boolean gentle;

  private final int[][] noises;
  private final SpecialSort[] sorts;
  private final Workers.Job remembering = this::remember;

  Swarm(Nursery nursery) {
    this.nursery = nursery;
    packings = nursery.packings;
    size = nursery.children.length;
    positions = new int[size];
    memories = new RowLists(size, MEMORY);
    velocities = new float[size * packings.items];
    speedLimit = packings.knapsacks / 2f;
    gentle = nursery.settings.preset() == Preset.PRACTICAL;
    noises = new int[nursery.workers.count()][2 * packings.stride];
    sorts = SpecialSort.perWorker(nursery, MEMORY + 1);
  }

  void start(int[] first) {
    System.arraycopy(first, 0, positions, 0, size);
    memories.start(first);
    if (gentle) {
      Arrays.fill(velocities, 0);
      return;
    }
    for (int i = 0; i < velocities.length; i++) {
      velocities[i] = (float) (2 * nursery.draws.unit() - 1) * speedLimit;
    }
  }

  /** Frees all rows but the swarm's own. Keep any others that are in use before {@link #fly}. */
  void keepOwnRows() {
    packings.freeAll();
    packings.keep(positions, 0, size);
    memories.keepIn(packings);
  }

  /** Moves every particle with a breeder that calls {@link #accelerate} and {@link #land}. */
  void fly(Nursery.Breeder breeder) {
    nursery.raise(breeder);
    System.arraycopy(nursery.children, 0, positions, 0, size);
    nursery.workers.run(remembering, size);
  }

  /** Writes the particle's next position, rounded but perhaps out of bounds. */
  void accelerate(int worker, Draws draws, int particle, int leaderRow) {
    int[] genes = packings.genes;
    int[] noise = noises[worker];
    int own = packings.offset(positions[particle]);
    int best = packings.offset(memories.best(particle));
    int leader = packings.offset(leaderRow);
    int next = nursery.offset(particle);
    int speeds = particle * packings.items;
    draws.fillShorts(noise, 2 * packings.items);
    for (int j = 0; j < packings.items; j++) {
      int x = genes[own + j];
      int pull = noise[2 * j] * (genes[best + j] - x) + noise[2 * j + 1] * (genes[leader + j] - x);
      float free = INERTIA * velocities[speeds + j] + PULL * pull;
      float velocity = Math.max(-speedLimit, Math.min(speedLimit, free));
      velocities[speeds + j] = velocity;
      genes[next + j] = x + (int) Math.floor(velocity + 0.5);
    }
  }

  /** Brings the genes that left their range back, to within a quarter of it from that bound. */
  void land(int worker, Draws draws, int particle) {
    int[] genes = packings.genes;
    int largest = packings.knapsacks;
    int next = nursery.offset(particle);
    for (int at = next; at < next + packings.items; at++) {
      if ((genes[at] | largest - genes[at]) < 0) {
        double inward = gentle ? 0 : draws.unit() * largest / 4;
        genes[at] = RealGenes.snap(genes[at] < 0 ? inward : largest - inward, largest);
      }
    }
    nursery.stir(worker, draws, particle);
  }

  private void remember(int worker, int particle) {
    memories.addTo(sorts[worker].list, particle);
    sorts[worker].list.add(positions[particle]);
    memories.refill(particle, sorts[worker]);
  }
}
