package knapbench.harness.results;

import knapbench.Names;

/** How the forks of a result shared the machine. */
public enum Schedule {
  /** Those of a round took short turns, so that the machine's drift cancels. */
  IN_TURNS,
  /** Each had the machine to itself, and the iterations that its author stated. */
  AS_WRITTEN;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
