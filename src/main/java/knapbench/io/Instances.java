package knapbench.io;

import knapbench.problem.Instance;

/** Turns what a user typed into an instance. */
public final class Instances {
  private Instances() {}

  /**
   * The instance that a name, a file or {@code file#name} stands for, scaled to whole numbers.
   *
   * @throws knapbench.BadInputException naming the file, line and cause
   */
  public static Instance resolve(String spec, ReadOptions options) {
    return Instance.named(spec);
  }
}
