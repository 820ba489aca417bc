package knapbench.harness.gate.verdict;

/**
 * What a benchmark needs next.
 *
 * @param pairs about how many would settle it; infinite if no number would
 */
public record Need(Urgency urgency, Stage stage, double pairs) {
  static final Need NOTHING = new Need(Urgency.NONE, Stage.REPEAT, 0);

  /** The most urgent first. */
  public enum Urgency {
    /** It looks like a regression. */
    SUSPECT,
    UNDECIDED,
    /** It passes so far. A slowdown could have looked so by chance, or it may be faster. */
    PASSING,
    NONE
  }

  public boolean isMet() {
    return urgency == Urgency.NONE;
  }
}
