package knapbench.compute;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Internal: Commons RNG's xoroshiro128++, reseeded in place so that a run allocates nothing.
 *
 * <p>A seed has many numbered streams. Work that may run on any thread takes the stream of its
 * task, which is why results do not depend on the thread count. Not thread-safe.
 */
public final class Draws {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final Source source = new Source();

  /** Starts at stream 0 of the seed. */
  public Draws(long seed) {
    reseed(seed, 0);
  }

  /** Moves to the start of one stream of a seed. */
  public void reseed(long seed, long stream) {
    long first = mix(mix(seed + GOLDEN_RATIO) + stream * GOLDEN_RATIO);
    source.set(first, mix(first + GOLDEN_RATIO));
  }

  /** 64 random bits. */
  public long bits() {
    return source.next();
  }

  /** Uniform in [0, bound), with a bias below bound / 2^63. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(source.next() >>> 1, 2L * bound);
  }

  /** Uniform in [0, 1). */
  public double unit() {
    return (source.next() >>> 11) * 0x1p-53;
  }

  /** A fair coin. */
  public boolean coin() {
    return source.next() < 0;
  }

  /** Stafford's 13th 64-bit mixer, a bijection that spreads every input bit over the output. */
  public static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static final class Source extends XoRoShiRo128PlusPlus {
    Source() {
      super(1, 0);
    }

    void set(long first, long second) {
      state0 = first;
      state1 = second;
    }
  }
}
