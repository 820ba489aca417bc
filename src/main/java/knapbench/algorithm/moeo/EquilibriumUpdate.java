package knapbench.algorithm.moeo;

import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * The equilibrium optimiser's position update with a1 = V = 1, rounded to whole genes. Allocates
 * nothing after construction; one for each thread.
 *
 * <p>With h(z) = (1 - exp(-z)) / z, the factor F / lambda is -sigma t h(lambda t), so one
 * polynomial replaces the exponential and the division. A gene takes 8 random bits, read as a
 * signed number b: u = 2 b + 1 is -256 sigma lambda. Both paths do the same float operations in the
 * same order, never fused.
 *
 * <p>Source: Faramarzi et al., "Equilibrium optimizer: A novel optimization algorithm",
 * Knowledge-Based Systems 191, 105190, 2020, doi:10.1016/j.knosys.2019.105190.
 */
public class EquilibriumUpdate implements PositionUpdate {
  /** The members whose mean is the equilibrium. */
  public static final int POOL = 5;

  /** The steps of u that make a lambda of 1. */
  static final float STEPS = 256;

  final int largest;
  final int[] noise;

  /** The update in progress. */
  int[] genes = {};

  int[] pool = {};
  int extent;
  float time;
  float control;

  EquilibriumUpdate(int items, int largest) {
    this.largest = largest;
    noise = new int[GeneLayout.stride(items)];
  }

  public static EquilibriumUpdate of(int items, int largest, ComputePath path) {
    return path.usesVectors()
        ? VectorEquilibriumUpdate.of(items, largest)
        : new EquilibriumUpdate(items, largest);
  }

  @Override
  public final void update(
      RandomStream rng, int[] genes, int parent, int[] pool, int child, int extent, float time) {
    this.genes = genes;
    this.pool = pool;
    this.extent = extent;
    this.time = time;
    control = drawControl(rng);
    rng.fill(noise, extent);
    move(parent, child);
  }

  void move(int parent, int child) {
    int members = members(pool);
    float share = 1f / members;
    for (int word = 0; word < extent; word++) {
      int moved = 0;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int sum = 0;
        for (int slot = 0; slot < members; slot++) {
          sum += genes[pool[slot] + word] >>> shift & 0xff;
        }
        int x = genes[parent + word] >>> shift & 0xff;
        float position = position(sum * share, x, (byte) (noise[word] >> shift), time, control);
        moved |= Math.min(largest, Math.max(0, (int) Math.rint(position))) << shift;
      }
      genes[child + word] = moved;
    }
  }

  /** 1 if a pool lists one member five times, as it does five times out of six; else 5. */
  static int members(int[] pool) {
    int differences =
        (pool[0] ^ pool[1]) | (pool[1] ^ pool[2]) | (pool[2] ^ pool[3]) | (pool[3] ^ pool[4]);
    return differences == 0 ? 1 : POOL;
  }

  /** The generation rate control parameter, GCP. */
  static float drawControl(RandomStream rng) {
    float r1 = (float) rng.unit();
    return rng.coin() ? 0.5f * r1 : 0;
  }

  /** Where a gene x moves to from the equilibrium e, before rounding, given 8 random bits. */
  static float position(float e, float x, byte noise, float time, float control) {
    float u = 2 * noise + 1;
    // |F / u|
    float size = Math.abs(u) * h1(time) + (u * u * h2(time) + h0(time));
    float f = u * size;
    // G / lambda (1 - F), where G = GCP (e - lambda x) F.
    float generated = (Math.copySign(size, u) * (e * STEPS) - x * f) * ((1 - f) * control);
    return e * (1 - f) + x * f + generated;
  }

  /**
   * The coefficients of t h(lambda t) / 256 in powers of |u|, from the Chebyshev interpolant of h
   * on [0, 1]. Its error of 0.001 is a quarter of the rounding of lambda.
   */
  static float h0(float t) {
    return 0.999025f / STEPS * t;
  }

  static float h1(float t) {
    return -0.48224f / (STEPS * STEPS) * t * t;
  }

  static float h2(float t) {
    return 0.116136f / (STEPS * STEPS * STEPS) * t * t * t;
  }
}
