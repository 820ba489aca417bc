package knapbench.algorithm;

/**
 * An algorithm of your own, which the commands run beside ours when {@code --algorithm} names its
 * class. That class is public, and has a public constructor without parameters.
 */
@FunctionalInterface
public interface BlackBoxOptimiser {
  /**
   * Makes one run, usually until the budget is spent. One object may make many runs, so it can keep
   * its buffers. Nothing else may pass from one run to the next, and all chance must come from
   * {@link BlackBox#random}.
   */
  void optimise(BlackBox box);
}
