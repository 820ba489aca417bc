package knapbench.algorithm.swarm;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The swarms' velocity and position update. A gene takes 32 random bits: the low half weighs the
 * personal best, the high half the leader. One for each thread.
 *
 * <p>A step is rounded half away from zero. The speed limit M / 2 is a half for odd M, so rounding
 * upwards would favour packing; with one knapsack, no step could unpack an item.
 */
class VelocityUpdate {
  static final float INERTIA = 0.7298f;

  /** The attraction 2.05, for each step of 16 random bits. */
  static final float PULL = 2.05f / 65_536;

  final int[] genes;
  final int items;
  final float speedLimit;
  final long[] noise;

  /** By particle, a row as long as those of the genes. */
  final float[] velocities;

  /** Where the rows of the update in progress start. */
  int position;

  int best;
  int leader;

  VelocityUpdate(int[] genes, int items, float speedLimit, float[] velocities) {
    this.genes = genes;
    this.items = items;
    this.speedLimit = speedLimit;
    this.velocities = velocities;
    noise = new long[GeneLayout.stride(items) / 2];
  }

  static VelocityUpdate of(
      int[] genes, int items, float speedLimit, float[] velocities, ComputePath path) {
    return path.usesVectors()
        ? VectorVelocityUpdate.of(genes, items, speedLimit, velocities)
        : new VelocityUpdate(genes, items, speedLimit, velocities);
  }

  /** Writes the next position, rounded but perhaps out of bounds. All numbers are offsets. */
  final void update(RandomStream rng, int velocity, int position, int best, int leader, int next) {
    this.position = position;
    this.best = best;
    this.leader = leader;
    rng.fill(noise, (items + 1) / 2);
    move(velocity, next);
  }

  void move(int velocity, int next) {
    for (int j = 0; j < items; j++) {
      int x = genes[position + j];
      int bits = RandomStream.intAt(noise, j);
      int pull = (bits & 0xffff) * (genes[best + j] - x) + (bits >>> 16) * (genes[leader + j] - x);
      float free = INERTIA * velocities[velocity + j] + PULL * pull;
      float limited = Math.max(-speedLimit, Math.min(speedLimit, free));
      velocities[velocity + j] = limited;
      genes[next + j] = x + (int) (limited + Math.copySign(0.5, limited));
    }
  }

  /** Stops the genes of a row at 0 and at the largest. */
  void clamp(int row, int largest) {
    for (int at = row; at < row + items; at++) {
      genes[at] = Math.min(largest, Math.max(0, genes[at]));
    }
  }
}
