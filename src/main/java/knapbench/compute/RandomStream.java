package knapbench.compute;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Internal: Commons RNG's xoroshiro128++, reseeded in place so that a run allocates nothing.
 *
 * <p>A seed has many numbered streams. Work that may run on any thread takes the stream of its
 * task, which is why results do not depend on the thread count. Not thread-safe.
 */
public final class RandomStream {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final Xoroshiro source = new Xoroshiro();
  private final RandomLanes lanes;
  private boolean lanesSeeded;

  /** Starts at stream 0 of the seed. */
  public RandomStream(long seed) {
    this(seed, ComputePath.SCALAR);
  }

  /** The same, with a path for {@link #fill}. */
  public RandomStream(long seed, ComputePath path) {
    lanes = RandomLanes.of(path);
    reseed(seed, 0);
  }

  /** Moves to the start of one stream of a seed. */
  public void reseed(long seed, long stream) {
    long first = mix(mix(seed + GOLDEN_RATIO) + stream * GOLDEN_RATIO);
    source.set(first, mix(first + GOLDEN_RATIO));
    lanesSeeded = false;
  }

  /** This stream behind Commons RNG's interface. */
  public UniformRandomProvider provider() {
    return source;
  }

  /** Drops what {@link #provider} has kept of a draw for its next int or boolean. */
  public void forgetSpareBits() {
    source.forgetSpareBits();
  }

  /** 64 random bits. */
  public long bits() {
    return source.next();
  }

  /** Uniform in [0, bound), with a bias below bound / 2^63. */
  public int below(int bound) {
    // floor(bound x u), for the 63 random bits as a fraction u.
    return (int) Math.multiplyHigh(source.next() >>> 1, 2L * bound);
  }

  /** Uniform in [0, bound) without {@code except}. */
  public int other(int bound, int except) {
    int other = below(bound - 1);
    // Adds 1 from the exception on.
    return other + ((except - 1 - other) >>> 31);
  }

  /** Fills {@code out[0, count)} with distinct numbers of [0, bound) without {@code except}. */
  public void others(int bound, int except, int[] out, int count) {
    for (int drawn = 0; drawn < count; ) {
      out[drawn] = other(bound, except);
      int first = 0;
      while (out[first] != out[drawn]) {
        first++;
      }
      drawn += first == drawn ? 1 : 0;
    }
  }

  /** One step of a Fisher-Yates shuffle: swaps a later or equal place to {@code at}. */
  public int pick(int[] permutation, int at) {
    int place = at + below(permutation.length - at);
    int picked = permutation[place];
    permutation[place] = permutation[at];
    permutation[at] = picked;
    return picked;
  }

  /** Uniform in [0, 1). */
  public double unit() {
    // The top 53 bits, as a share of 1.
    return (source.next() >>> 11) * 0x1p-53;
  }

  /** A fair coin. */
  public boolean coin() {
    return source.next() < 0;
  }

  /**
   * Fills at least the first words of a row with random bits. Up to half a block comes from this
   * stream, and more from {@link RandomLanes} that it seeds when they are first needed.
   */
  public void fill(int[] words, int count) {
    if (count <= GeneLayout.BLOCK / 2) {
      for (int at = 0; at < count; at += 2) {
        source.nextInto(words, at);
      }
      return;
    }
    if (!lanesSeeded) {
      lanes.seed(source);
      lanesSeeded = true;
    }
    lanes.fill(words, count);
  }

  /** Stafford's 13th 64-bit mixer, a bijection that spreads every input bit over the output. */
  public static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
