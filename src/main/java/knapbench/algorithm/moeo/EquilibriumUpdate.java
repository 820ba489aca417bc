package knapbench.algorithm.moeo;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The equilibrium optimiser's position update with a1 = V = 1, rounded to whole genes. Allocates
 * nothing after construction; one for each thread.
 *
 * <p>With h(z) = (1 - exp(-z)) / z, the factor F / lambda is -sigma t h(lambda t), so one
 * polynomial replaces the exponential and the division. A gene takes 16 random bits: the lowest is
 * sigma, the rest lambda. Both paths do the same float operations in the same order, never fused.
 *
 * <p>Source: Faramarzi et al., "Equilibrium optimizer: A novel optimization algorithm",
 * Knowledge-Based Systems 191, 105190, 2020, doi:10.1016/j.knosys.2019.105190.
 */
public class EquilibriumUpdate implements PositionUpdate {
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

  /** The draws, and room for a vector that starts at the last of them. */
  final long[] noise;

  EquilibriumUpdate(int items, int largest) {
    this.items = items;
    this.largest = largest;
    noise = new long[RandomStream.drawsForShorts(items) + GeneLayout.BLOCK];
  }

  public static EquilibriumUpdate of(int items, int largest, ComputePath path) {
    return path.usesVectors()
        ? VectorEquilibriumUpdate.of(items, largest)
        : new EquilibriumUpdate(items, largest);
  }

  @Override
  public final void update(
      RandomStream rng, int[] genes, int parent, int[] pool, int child, int extent, float time) {
    float control = drawControl(rng);
    // Where parent and pool are 0, so is the child, whatever is drawn.
    int count = Math.min(items, extent);
    int draws = RandomStream.drawsForShorts(count);
    rng.fill(noise, draws);
    rng.skip(RandomStream.drawsForShorts(items) - draws);
    move(genes, parent, pool, child, count, time, control);
  }

  void move(int[] genes, int parent, int[] pool, int child, int count, float time, float control) {
    for (int j = 0; j < count; j++) {
      int sum = 0;
      for (int slot = 0; slot < POOL; slot++) {
        sum += genes[pool[slot] + j];
      }
      int bits = RandomStream.shortAt(noise, j);
      float moved = position(sum / (float) POOL, genes[parent + j], bits, time, control);
      genes[child + j] = Math.min(largest, Math.max(0, (int) (moved + 0.5f)));
    }
  }

  /** The generation rate control parameter, GCP. */
  static float drawControl(RandomStream rng) {
    float r1 = (float) rng.unit();
    return rng.coin() ? 0.5f * r1 : 0;
  }

  /** Where a gene x moves to from the equilibrium e, before rounding, given 16 random bits. */
  static float position(float e, float x, int noise, float time, float control) {
    // The upper 15 bits give lambda in (0, 1].
    float lambda = ((noise >>> 1) + 1) * LAMBDA_STEP;
    float z = lambda * time;
    float h = ((((z * H5 + H4) * z + H3) * z + H2) * z + H1) * z + H0;
    // F / lambda. The lowest bit gives the sign.
    float rate = h * time * (1 - 2 * (noise & 1));
    float f = rate * lambda;
    // e + (x - e) F + G / lambda (1 - F), where G = GCP (e - lambda x) F.
    return e + (x - e) * f + (e - lambda * x) * control * rate * (1 - f);
  }
}
