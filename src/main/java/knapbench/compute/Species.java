package knapbench.compute;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Internal: the vector shape of all kernels, the CPU's own up to one {@link GeneLayout#BLOCK}. Only
 * classes named {@code Vector*} may touch this, as it cannot load without the Vector API.
 */
public final class Species {
  /**
   * For tests: a width in bits to use on any CPU. The Vector API emulates one that the CPU lacks.
   */
  public static final String TEST_BITS = "knapbench.tests.vectorBits";

  public static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(
          int.class,
          VectorShape.forBitSize(
              Integer.getInteger(
                  TEST_BITS,
                  Math.min(
                      IntVector.SPECIES_PREFERRED.vectorBitSize(),
                      GeneLayout.BLOCK * Integer.SIZE))));
  public static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
  public static final VectorSpecies<Long> LONGS = INTS.withLanes(long.class);
  public static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);
  public static final VectorSpecies<Byte> BYTES = INTS.withLanes(byte.class);

  /** Lanes of {@link #INTS} and {@link #FLOATS}. */
  public static final int LANES = INTS.length();

  private static final int PRIMING_ROUNDS = 2_000;

  static {
    primeOperatorProfile();
  }

  private Species() {}

  /**
   * Shows the JIT several classes of operator before any kernel runs.
   *
   * <p>Otherwise C2 of JDK 17 may bet that the API's shared operator look-up only ever sees one,
   * and lose. It counts those lost bets again for each operation that it inlines, passes {@code
   * PerMethodTrapLimit} within one kernel, and boxes that kernel's vectors for good. This removes
   * the commonest cause; this package's comment names the others, and the JVM flags against them.
   */
  private static void primeOperatorProfile() {
    IntVector vector = IntVector.zero(INTS);
    for (int round = 0; round < PRIMING_ROUNDS; round++) {
      vector = vector.add(vector).sub(vector).neg();
    }
  }
}
