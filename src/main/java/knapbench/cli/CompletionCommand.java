package knapbench.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code completion} command. */
@Command(
    name = "completion",
    description = "Prints a script that gives Bash and Zsh tab completion.",
    footer = {
      "",
      "Examples:",
      "  source <(knapbench completion)",
      "  knapbench completion > ~/.knapbench-completion.sh"
    })
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    CommandLine root = command.root().commandLine();
    command.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
  }
}
