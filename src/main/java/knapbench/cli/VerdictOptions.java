package knapbench.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.format.Escape;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.report.text.ComparisonMarkdown;
import knapbench.report.text.ComparisonText;
import knapbench.report.text.ComparisonXml;
import knapbench.storage.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code gate} and {@code compare} share: the threshold, the output and the exit code. */
final class VerdictOptions {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    JUNIT;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private static final Pattern PERCENTAGE = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(%?)");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threshold",
      paramLabel = "[REGEX=]PERCENT",
      description =
          "The slowdown that matters (default: 5%%). Repeat it with a REGEX for noisy benchmarks.")
  private List<String> thresholds = List.of();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, markdown or junit.")
  private Format format = Format.TEXT;

  /** Some thresholds with the user's choices on top. */
  Thresholds thresholds(Thresholds earlier) {
    double usual = earlier.usual();
    List<Thresholds.Rule> exceptions = new ArrayList<>(earlier.exceptions());
    for (String choice : thresholds) {
      int sign = choice.lastIndexOf('=');
      if (sign < 0) {
        usual = share(choice);
      } else {
        exceptions.add(
            new Thresholds.Rule(choice.substring(0, sign), share(choice.substring(sign + 1))));
      }
    }
    return new Thresholds(usual, exceptions);
  }

  boolean wantsJson() {
    return format == Format.JSON;
  }

  private static double share(String threshold) {
    Matcher form = PERCENTAGE.matcher(threshold);
    double share =
        form.matches() ? new BigDecimal(form.group(1)).movePointLeft(2).doubleValue() : 0;
    // A bare 0.05 may mean 5% or 0.05%.
    if (share == 0 || (share < 0.01 && form.group(2).isEmpty())) {
      throw new BadInputException(
          "--threshold is a percentage above zero, such as 5% or 0.5%; not '" + threshold + "'");
    }
    return share;
  }

  /** Prints the verdicts, and returns the exit code that they call for. */
  int print(Comparison comparison) {
    comparison.exceptions().stream()
        .filter(rule -> comparison.results().stream().map(Change::id).noneMatch(rule::finds))
        .forEach(
            rule ->
                command
                    .commandLine()
                    .getErr()
                    .println(
                        Escape.terminal(
                            "Note: the threshold for '"
                                + rule.pattern()
                                + "' finds no benchmark here.")));
    PrintWriter out = command.commandLine().getOut();
    out.print(
        switch (format) {
          case TEXT -> ComparisonText.of(comparison);
          case JSON -> Json.write(comparison.brief());
          case MARKDOWN -> ComparisonMarkdown.of(comparison);
          case JUNIT -> ComparisonXml.of(comparison);
        });
    out.flush();
    if (comparison.outcome() != Verdict.REGRESSED && comparison.hasSetupProblem()) {
      return ExitCode.BAD_INPUT;
    }
    return switch (comparison.outcome()) {
      case REGRESSED -> ExitCode.REGRESSION;
      case INCONCLUSIVE -> ExitCode.INCONCLUSIVE;
      default -> ExitCode.FINE;
    };
  }
}
