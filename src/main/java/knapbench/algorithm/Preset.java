package knapbench.algorithm;

import knapbench.Names;

/** How an algorithm starts, treats overfull knapsacks, trims fronts and keeps its result. */
public enum Preset {
  /** As published: a uniform start, no repair, crowding computed once, the final population. */
  PAPER,
  /** Tuned for quality: greedy seeds, repair, incremental crowding and an archive. */
  PRACTICAL;

  /** The preset with this command-line name. */
  public static Preset named(String name) {
    return Names.parse(Preset.class, "preset", name);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
