package knapbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import knapbench.BadInputException;
import knapbench.gate.StoredResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Gives verdicts from two stored JMH result files, JSON or CSV, of any project.",
      "It cannot know what else changed between the two runs; in CI, prefer gate."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench compare before.json after.json",
      "  knapbench compare before.json after.json --threshold 10%% --format markdown",
      "",
      "Exit codes: 0 fine, 1 regression, 2 bad input or not comparable, 3 inconclusive."
    })
final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BASE", description = "The results before the change.")
  private Path baseFile;

  @Parameters(index = "1", paramLabel = "HEAD", description = "The results after it.")
  private Path headFile;

  @Option(
      names = "--ignore-environment",
      description = "Compare even results from different CPUs or JDKs.")
  private boolean ignoreEnvironment;

  @Mixin private VerdictOptions verdicts;

  @Override
  public Integer call() {
    double threshold = verdicts.threshold();
    StoredResults base = new StoredResults(baseFile);
    StoredResults head = new StoredResults(headFile);
    List<String> mismatches = base.mismatches(head);
    if (mismatches.isEmpty()) {
      return verdicts.print(base.compare(head, threshold));
    }
    String differences = String.join("; ", mismatches);
    if (!ignoreEnvironment) {
      throw new BadInputException(
          "not comparable ("
              + differences
              + "); measure both with gate, or pass --ignore-environment");
    }
    return verdicts.print(
        base.compare(head, threshold)
            .map(change -> change.noting("measured apart (" + differences + ")")));
  }
}
