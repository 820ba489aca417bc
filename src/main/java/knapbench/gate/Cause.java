package knapbench.gate;

import knapbench.Names;

/** The check that gave a verdict. */
public enum Cause {
  TIME,
  ALLOCATION,
  CRASH,
  /** The result checksum changed, so the two sides did different work. */
  BEHAVIOUR,
  /** Only one side has the benchmark. */
  PRESENCE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
