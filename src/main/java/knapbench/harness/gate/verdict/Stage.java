package knapbench.harness.gate.verdict;

import knapbench.Names;

/** What a pair of forks is for, and so how it is measured. */
public enum Stage {
  /**
   * Shorter than the author asks, to see whether the code is identical. It is no other evidence.
   */
  BRIEF,
  /** As written, and then in turns too if nothing rules them out. */
  CONTROL,
  /** As long as the control, and with the same flags. */
  REPEAT,
  /** Short, and with flags that make forks agree. It can pass a benchmark, but never fail one. */
  SCREENING,
  /** Short, with the user's own flags, for a change that the screening shows. */
  CONFIRMATION;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
