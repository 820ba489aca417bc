package knapbench.report.text;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.format.Escape;
import knapbench.io.LabelledInstance;
import knapbench.solve.Solution;
import knapbench.storage.Csv;

/** A front as CSV: one row a packing, with one column an item that holds its knapsack. */
public final class SolutionCsv {
  private SolutionCsv() {}

  /** Writes up to so many packings a point; with 0, one row a point and no item columns. */
  public static void write(Solution solution, long packings, PrintWriter out) {
    LabelledInstance input = solution.input();
    Stream<String> items =
        packings == 0 ? Stream.empty() : input.names().stream().map(SolutionCsv::inert);
    out.print(Csv.row(Stream.concat(Stream.of("weight", "value", "count"), items).toList()));
    for (Solution.Point point : solution.front()) {
      String start =
          String.join(
              ",",
              input.weightScale().plain(point.weight()),
              input.valueScale().plain(point.value()),
              String.valueOf(point.count()));
      if (packings == 0) {
        out.print(start + "\n");
      }
      point
          .packings()
          .forEach(
              packings, genes -> out.print(start + "," + PackingText.joined(genes, ',') + "\n"));
    }
  }

  /** No formula starts here, not even for a spreadsheet that splits this file at semicolons. */
  private static String inert(String name) {
    return Stream.of(Escape.terminal(name).split(";", -1))
        .map(Csv::text)
        .collect(Collectors.joining(";"));
  }
}
