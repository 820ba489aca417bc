package knapbench.harness.gate.verdict;

import knapbench.Names;

/** How the two forks of a pair share the machine. */
public enum Pairing {
  /**
   * Both at once on one core, so that each took about twice as long. Only files up to release 1.1.0
   * hold it.
   */
  PINNED,
  /** In short turns, in random order. Up to release 1.1.0 it meant what {@link #ALONE} does. */
  INTERLEAVED,
  /** As written, one after the other. */
  ALONE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
