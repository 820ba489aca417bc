package knapbench.algorithm.swarm;

import static knapbench.compute.GeneLayout.GENES_PER_WORD;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The swarms' velocity and position update. A gene takes 8 random bits to weigh the personal best,
 * and 8 for the leader: the bits b stand for (b + 1/2) / 256. One for each thread.
 *
 * <p>A step is rounded half away from zero. The speed limit M / 2 is a half for odd M, so rounding
 * upwards would favour packing; with one knapsack, no step could unpack an item.
 */
class VelocityUpdate {
  static final float INERTIA = 0.7298f;

  /** The attraction 2.05, for each step of 2 b + 1. */
  static final float PULL = 2.05f / 512;

  final int[] genes;
  final int stride;
  final int largest;
  final float speedLimit;
  final int[] bestNoise;
  final int[] leaderNoise;

  /** A row with 1 for each gene of the last position that was stopped at a bound. */
  final int[] stopped;

  /** By particle, four rows: those of the first gene of each word, of the second, and so on. */
  final float[] velocities;

  /** The update in progress. */
  int position;

  int best;
  int leader;
  int extent;

  VelocityUpdate(int[] genes, int items, int largest, float[] velocities) {
    this.genes = genes;
    this.largest = largest;
    this.velocities = velocities;
    stride = GeneLayout.stride(items);
    speedLimit = largest / 2f;
    bestNoise = new int[stride];
    leaderNoise = new int[stride];
    stopped = new int[stride];
  }

  static VelocityUpdate of(
      int[] genes, int items, int largest, float[] velocities, ComputePath path) {
    return path.usesVectors()
        ? VectorVelocityUpdate.of(genes, items, largest, velocities)
        : new VelocityUpdate(genes, items, largest, velocities);
  }

  /** Where a particle's velocity for an item is. */
  final int at(int particle, int item) {
    return (particle * GENES_PER_WORD + item % GENES_PER_WORD) * stride + item / GENES_PER_WORD;
  }

  /**
   * Writes the next position, rounded and stopped at the bounds. The four rows go by their offsets.
   *
   * @param extent from this word on the rows and the velocity are 0, and nothing need be written
   */
  final void update(
      RandomStream rng, int particle, int position, int best, int leader, int next, int extent) {
    this.position = position;
    this.best = best;
    this.leader = leader;
    this.extent = extent;
    rng.fill(bestNoise, extent);
    rng.fill(leaderNoise, extent);
    move(at(particle, 0), next);
  }

  void move(int velocity, int next) {
    for (int word = 0; word < extent; word++) {
      int moved = 0;
      int outside = 0;
      for (int shift = 0, at = velocity + word;
          shift < Integer.SIZE;
          shift += Byte.SIZE, at += stride) {
        int x = genes[position + word] >>> shift & 0xff;
        int pull =
            (2 * (bestNoise[word] >>> shift & 0xff) + 1)
                    * ((genes[best + word] >>> shift & 0xff) - x)
                + (2 * (leaderNoise[word] >>> shift & 0xff) + 1)
                    * ((genes[leader + word] >>> shift & 0xff) - x);
        float free = INERTIA * velocities[at] + PULL * pull;
        float limited = Math.max(-speedLimit, Math.min(speedLimit, free));
        velocities[at] = limited;
        int aim = x + (int) (limited + Math.copySign(0.5, limited));
        int gene = Math.min(largest, Math.max(0, aim));
        moved |= gene << shift;
        outside |= Math.min(1, Math.abs(aim - gene)) << shift;
      }
      genes[next + word] = moved;
      stopped[word] = outside;
    }
  }
}
