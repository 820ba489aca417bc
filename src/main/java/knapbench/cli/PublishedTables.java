package knapbench.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import knapbench.report.BenchText;
import knapbench.report.PublishedMarkdown;
import knapbench.results.Environment;
import knapbench.runner.ResultFiles;
import knapbench.runner.Summary;
import knapbench.runner.Targets;

/** For {@code scripts/publish-results}: prints the tables of a folder of published results. */
final class PublishedTables {
  private PublishedTables() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    Path growth = Path.of(args[0], "growth.json");
    List<Path> files =
        Stream.of("peers", "kernels", "scaling", "growth")
            .map(part -> growth.resolveSibling(part + ".json"))
            .filter(Files::exists)
            .toList();
    for (Path file : files) {
      Environment.readBeside(file)
          .ifPresent(
              record -> out.println("- " + file.getFileName() + ": " + BenchText.machine(record)));
    }
    out.println();
    out.println(
        PublishedMarkdown.ratios(Targets.of(files.stream().map(ResultFiles::read).toList())));
    if (files.contains(growth)) {
      out.println(PublishedMarkdown.growth(Summary.of(growth)));
    }
  }
}
