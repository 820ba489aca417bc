package knapbench.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.StoppedException;
import knapbench.format.Escape;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.MutuallyExclusiveArgsException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns failures into short messages. None exits with 1, which CI reads as a regression. */
final class Failures {
  private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

  private Failures() {}

  /** A command line that does not parse: the cause, and where the help is. */
  static int ofUsage(ParameterException e) {
    CommandLine line = e.getCommandLine();
    if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
      line.usage(line.getErr());
    } else {
      print(cause(e), line.getErr());
      line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.BAD_INPUT;
  }

  /** A command that threw. Only our own faults show a stack trace. */
  static int ofRun(Throwable e, PrintWriter err) {
    if (e instanceof BadInputException || e instanceof StoppedException) {
      print(String.valueOf(e.getMessage()), err);
    } else if (e instanceof OutOfMemoryError) {
      print("out of memory; use a smaller size, or a larger heap (JAVA_OPTS=-Xmx8g)", err);
    } else if (e instanceof InvalidPathException path) {
      print(
          "this JVM cannot spell the path "
              + path.getInput()
              + "; set LC_ALL=C.UTF-8, or choose another name",
          err);
    } else {
      print("internal error", err);
      e.printStackTrace(err);
    }
    return ExitCode.BAD_INPUT;
  }

  private static String cause(ParameterException e) {
    if (e instanceof MutuallyExclusiveArgsException) {
      return "give only one of "
          + OPTION
              .matcher(String.valueOf(e.getMessage()))
              .results()
              .map(MatchResult::group)
              .distinct()
              .collect(Collectors.joining(" and "));
    }
    if (!(e instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    }
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String word = unmatched.getUnmatched().get(0);
    if (word.startsWith("-")) {
      List<String> known =
          command.options().stream().filter(o -> !o.hidden()).map(OptionSpec::longestName).toList();
      return String.valueOf(Names.unknown("option", word.split("=", 2)[0], known).getMessage());
    }
    if (command.subcommands().isEmpty()) {
      return "unexpected argument '" + word + "'";
    }
    return String.valueOf(
        Names.unknown("command", word, command.subcommands().keySet()).getMessage());
  }

  /** Messages quote users' files and names, which must not drive the terminal. */
  private static void print(String message, PrintWriter err) {
    ("knapbench: " + message)
        .lines()
        .forEach(line -> err.println(Escape.terminal(line.replace('\t', ' '))));
  }
}
