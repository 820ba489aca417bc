package knapbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.cli.option.FormatOption;
import knapbench.cli.page.Reports;
import knapbench.format.Escape;
import knapbench.report.html.Page;
import knapbench.report.html.ReportTab;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code report}: one HTML page from stored results. */
@Command(
    name = "report",
    description = {
      "Draws stored results as one HTML page that works offline.",
      "Results of several commits also give a history, with lasting shifts marked."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench report",
      "  knapbench report jmh-result.json --out results.html",
      "  knapbench report results.json --baseline impl=hash",
      "  knapbench report nightly/ --out history.html"
    })
final class ReportCommand implements Runnable {
  private static final Path RESULTS = Path.of("jmh-results");

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILES",
      description =
          "JMH results of any project (JSON or CSV), the JSON of gate, compare, study or solve,"
              + " or folders of them (default: jmh-results/).")
  private List<Path> sources = List.of();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page; it may replace an earlier one (default: a new one in jmh-results/).")
  private @Nullable Path out;

  @Option(
      names = "--baseline",
      paramLabel = "METHOD|PARAM=VALUE",
      description = "Rank benchmarks against this, in place of what their run was ranked against.")
  private @Nullable String baseline;

  @Mixin private FormatOption format;

  /** The JSON output. */
  record Written(String format, int version, String file, List<Finding> parts) {}

  record Finding(String name, String headline) {}

  @Override
  public void run() {
    if (sources.isEmpty() && !Files.isDirectory(RESULTS)) {
      throw new BadInputException(
          "there is no jmh-results/ here; run 'knapbench bench' first, or name result files");
    }
    try (Outputs outputs = new Outputs()) {
      write(outputs);
    }
  }

  private void write(Outputs outputs) {
    if (out != null) {
      Page.requireReplaceable(outputs.claim(out));
    }
    List<ReportTab> parts =
        Reports.parts(
            sources.isEmpty() ? List.of(RESULTS) : sources,
            out == null ? RESULTS.resolve("report.html") : out,
            baseline,
            command.commandLine().getErr()::println);
    Path page = out == null ? outputs.fresh(RESULTS.toString(), "report", ".html") : out;
    Page.write(page, parts);
    List<Finding> findings = parts.stream().map(p -> new Finding(p.name(), p.headline())).toList();
    format.print(
        new Written("knapbench-report", 1, page.toString(), findings),
        () ->
            parts.stream()
                    .map(
                        part ->
                            (baseline == null || part.rankings().isEmpty()
                                    ? ""
                                    : part.rankings().text() + "\n")
                                + Escape.terminal(part.name() + ": " + part.headline())
                                + "\n")
                    .collect(Collectors.joining())
                + Reports.announcement(page)
                + "\n");
  }
}
