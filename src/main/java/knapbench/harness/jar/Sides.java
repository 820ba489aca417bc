package knapbench.harness.jar;

import java.util.Optional;

/** What a gate compares. */
public record Sides(Side base, Side head) {
  /**
   * The head's benchmarks on the base's library. Empty unless both sides were built from a
   * repository, and the head has added or edited a benchmark.
   */
  public Optional<HeadOnBase> headOnBase(Workspace workspace) {
    return workspace.attempt(() -> HeadOnBase.of(this, workspace));
  }
}
