package knapbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import knapbench.runner.Summary;
import knapbench.runner.Targets;

/** The tables of the performance page. */
public final class PublishedMarkdown {
  private PublishedMarkdown() {}

  /** The ratios beside their targets. */
  public static String ratios(List<Targets.Row> rows) {
    Table table =
        new Table()
            .left("What", "Against")
            .right("Ratio", "95% interval", "Hypervolume", "Target")
            .left("Met");
    for (Targets.Row row : rows) {
      String verdict = Double.isNaN(row.ratio()) ? "not measured" : row.met() ? "yes" : "no";
      table.row(
          row.what(),
          row.against(),
          Numbers.ratio(row.ratio()),
          BenchText.interval(row.low(), row.high()),
          row.hypervolume() == null ? "-" : Numbers.fixed(100 * row.hypervolume(), 2) + "%",
          Numbers.fixed(row.target(), row.target() < 2 ? 1 : 0) + "×",
          verdict + (row.unsettled() ? " (a fork was unsettled)" : ""));
    }
    return table.markdown();
  }

  /** Nanoseconds an evaluation by algorithm, first across instances and then across populations. */
  public static String growth(Summary summary) {
    List<Summary.Row> runs =
        summary.results().stream().filter(row -> param(row, "preset").equals("practical")).toList();
    return "ns per evaluation by instance, population 400:\n\n"
        + across("instance", runs, "population", "400")
        + "\nns per evaluation by population, on uncorrelated-100x5 for 25 generations:\n\n"
        + across("population", runs, "instance", "uncorrelated-100x5");
  }

  private static String across(String param, List<Summary.Row> runs, String held, String at) {
    List<Summary.Row> rows = runs.stream().filter(row -> param(row, held).equals(at)).toList();
    // Names that differ only in a number are in the order of that number.
    List<String> columns =
        values(rows, param).stream()
            .sorted(Comparator.comparingInt(String::length).thenComparing(Function.identity()))
            .toList();
    Table table = new Table().left("Algorithm").right(columns.toArray(String[]::new));
    for (String algorithm : values(rows, "algorithm")) {
      List<String> cells = new ArrayList<>(List.of(algorithm));
      for (String column : columns) {
        cells.add(
            rows.stream()
                .filter(row -> param(row, "algorithm").equals(algorithm))
                .filter(row -> param(row, param).equals(column))
                .map(PublishedMarkdown::cost)
                .findFirst()
                .orElse("-"));
      }
      table.row(cells);
    }
    return table.markdown();
  }

  private static String cost(Summary.Row row) {
    boolean settled = row.unsettledForks().isEmpty() && !row.allocates();
    return Numbers.significant(row.nanosPerOp()) + (settled ? "" : " (unsettled)");
  }

  private static List<String> values(List<Summary.Row> rows, String param) {
    return rows.stream().map(row -> param(row, param)).distinct().toList();
  }

  private static String param(Summary.Row row, String name) {
    return row.params().getOrDefault(name, "");
  }
}
