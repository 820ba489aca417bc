package knapbench.algorithm;

import knapbench.compute.ComputePath;
import knapbench.compute.Draws;
import knapbench.compute.Rows;

/**
 * Internal: the equilibrium optimiser's position update (Faramarzi et al., 2020) with a1 = V = 1,
 * rounded to whole genes. Allocates nothing after construction; one for each thread.
 *
 * <p>With h(z) = (1 - exp(-z)) / z, the factor F / lambda is -sigma t h(lambda t), so one
 * polynomial replaces the exponential and the division. A gene takes 16 random bits: the lowest is
 * sigma, the rest lambda. Both paths do the same float operations in the same order, never fused.
 */
public class EquilibriumUpdate {
  /** The members whose mean is the equilibrium. */
  public static final int POOL = 5;

  // The Chebyshev interpolant of h on [0, 1]; its error of 7e-8 is about one float rounding.
  static final float H0 = 0.99999994f;
  static final float H1 = -0.49999517f;
  static final float H2 = 0.16660967f;
  static final float H3 = -0.041418765f;
  static final float H4 = 0.0078373635f;
  static final float H5 = -9.1254537E-4f;
  static final float LAMBDA_STEP = 0x1p-15f;

  final int items;
  final int largest;
  final int[] noise;

  EquilibriumUpdate(int items, int largest) {
    this.items = items;
    this.largest = largest;
    noise = new int[Rows.stride(items)];
  }

  public static EquilibriumUpdate of(int items, int largest, ComputePath path) {
    return path.usesVectors()
        ? VectorEquilibriumUpdate.of(items, largest)
        : new EquilibriumUpdate(items, largest);
  }

  /**
   * Writes a child. Parent, child and the five of the pool are offsets of rows; for a single
   * equilibrium member, list it five times.
   *
   * @param time the decaying time t, from 1 down
   */
  public final void update(
      Draws draws, int[] genes, int parent, int[] pool, int child, float time) {
    float r1 = (float) draws.unit();
    float control = draws.coin() ? 0.5f * r1 : 0;
    draws.fillShorts(noise, items);
    move(genes, parent, pool, child, time, control);
  }

  void move(int[] genes, int parent, int[] pool, int child, float time, float control) {
    for (int j = 0; j < items; j++) {
      int sum = 0;
      for (int slot = 0; slot < POOL; slot++) {
        sum += genes[pool[slot] + j];
      }
      float e = sum / (float) POOL;
      float x = genes[parent + j];
      float lambda = ((noise[j] >>> 1) + 1) * LAMBDA_STEP;
      float z = lambda * time;
      float h = ((((z * H5 + H4) * z + H3) * z + H2) * z + H1) * z + H0;
      float rate = h * time * (1 - 2 * (noise[j] & 1));
      float f = rate * lambda;
      float moved = e + (x - e) * f + (e - lambda * x) * control * rate * (1 - f);
      genes[child + j] = Math.min(largest, Math.max(0, (int) (moved + 0.5f)));
    }
  }
}
