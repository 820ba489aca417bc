package knapbench.cli;

import knapbench.io.InputFormat;
import knapbench.io.Instances;
import knapbench.io.ReadOptions;
import knapbench.problem.Instance;
import picocli.CommandLine.Option;

/** The options of every command that reads instances. */
final class InstanceOptions {
  @Option(
      names = "--capacities",
      paramLabel = "C,...",
      description = "Knapsack capacities, for a CSV file or in place of an instance's own.")
  private String capacities = "";

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description = "Format of instance files: ${COMPLETION-CANDIDATES} (default: auto).")
  private InputFormat format = InputFormat.AUTO;

  ReadOptions read() {
    return new ReadOptions(capacities, format);
  }

  Instance resolve(String spec) {
    return Instances.resolve(spec, read());
  }
}
