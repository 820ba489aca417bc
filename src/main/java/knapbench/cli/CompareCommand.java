package knapbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.format.Escape;
import knapbench.harness.compare.StoredResults;
import knapbench.harness.gate.GateSettings;
import knapbench.harness.gate.verdict.Thresholds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Gives verdicts from stored JMH results of any project: JSON, CSV, text or folders.",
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
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "BASE", description = "The results before the change.")
  private Path baseFile;

  @Parameters(index = "1", paramLabel = "HEAD", description = "The results after it.")
  private Path headFile;

  @Option(
      names = "--ignore-environment",
      description =
          "Compare even results that differ in machine, JDK, JMH version, flags or method.")
  private boolean ignoreEnvironment;

  @Mixin private VerdictOptions verdicts;

  @Override
  public Integer call() {
    Thresholds threshold = verdicts.thresholds(GateSettings.DEFAULT.thresholds());
    Consumer<String> notes =
        note -> command.commandLine().getErr().println(Escape.terminal("Note: " + note));
    StoredResults base = new StoredResults(baseFile, notes);
    StoredResults head = new StoredResults(headFile, notes);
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
