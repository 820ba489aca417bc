package knapbench.harness.gate.verdict;

import knapbench.Names;

/** How the two forks of a pair share the machine. */
public enum Pairing {
  /** Both at once with their benchmark threads on one core, so that noise hits both alike. */
  PINNED,
  /** In short turns, in random order. Up to release 1.1.0 it meant what {@link #ALONE} does. */
  INTERLEAVED,
  /** One after the other, in random order. */
  ALONE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
