package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Builds a project, and says how its benchmarks are run. */
interface BuildTool {
  /**
   * What a build has made.
   *
   * @param advice what to do if that is nothing
   */
  record Outcome(List<BuiltModule> modules, String advice) {}

  /**
   * Builds the project whose top is {@code root}.
   *
   * @param module the only part that is wanted; the root for all
   */
  Outcome build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException;
}
