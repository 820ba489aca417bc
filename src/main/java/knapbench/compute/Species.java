package knapbench.compute;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Internal: the vector shape of all kernels, the CPU's own up to one {@link Rows#BLOCK}. Only
 * classes named {@code Vector*} may touch this, as it cannot load without the Vector API.
 */
public final class Species {
  public static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() > Rows.BLOCK
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;
  public static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
  public static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

  /** Lanes of {@link #INTS} and {@link #FLOATS}. */
  public static final int LANES = INTS.length();

  private Species() {}
}
