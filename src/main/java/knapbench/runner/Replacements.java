package knapbench.runner;

import java.util.List;
import java.util.Optional;

/** Decides which forks of a run are measured again, and bounds their number. */
final class Replacements {
  /** Of so many forks, one may be replaced; and this many always. */
  private static final int FORKS_PER_REPLACEMENT = 8;

  private static final int LEAST = 2;

  /** The place of one case in one round. */
  interface Fork {
    /** Why what was measured here cannot be trusted, if it cannot. */
    Optional<String> fault();

    void replace(String fault);
  }

  private int left;

  Replacements(int plannedForks) {
    left = Math.max(LEAST, plannedForks / FORKS_PER_REPLACEMENT);
  }

  /** Tries only once, so that a case which never settles leaves replacements for later ones. */
  void replaceIfFaulty(Fork fork) {
    Optional<String> fault = fork.fault();
    if (fault.isPresent() && left > 0) {
      left--;
      fork.replace(fault.get());
    }
  }

  /**
   * Goes round the forks until none is faulty or no replacement is left. A new fork may be faulty
   * itself, or be so fast that an older one turns out to be.
   */
  void replaceAllFaulty(List<Fork> forks) {
    int before;
    do {
      before = left;
      forks.forEach(this::replaceIfFaulty);
    } while (left < before);
  }
}
