package knapbench.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.algorithm.Algorithm;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.profile.Profile;
import knapbench.harness.profile.Recording;
import knapbench.harness.results.Environment;
import knapbench.view.bench.BenchNotes;
import org.jspecify.annotations.Nullable;

/** The tables of the performance page. */
final class PublishedMarkdown {
  private static final String USUAL_INSTANCE = "uncorrelated-100x5";

  private PublishedMarkdown() {}

  /** Where and at which commit the files were measured. */
  static String runs(List<Path> files) {
    return files.stream()
        .collect(
            Collectors.groupingBy(
                file -> Environment.readBeside(file).map(BenchNotes::machine).orElse("-"),
                LinkedHashMap::new,
                Collectors.mapping(
                    file -> "`" + file.getFileName() + "`", Collectors.joining(", "))))
        .entrySet()
        .stream()
        .map(group -> "- " + group.getValue() + ": " + group.getKey() + "\n")
        .collect(Collectors.joining());
  }

  /** Where one run was measured, as a paragraph. */
  static String machine(Environment where) {
    return "Measured on " + BenchNotes.machine(where) + ".\n\n";
  }

  /** The ratios with their intervals. */
  static String ratios(List<Ratios.Row> rows) {
    Table table = new Table().left("What", "Against").right("Speed");
    for (Ratios.Row row : rows) {
      String ratio =
          Double.isNaN(row.ratio()) ? "not measured" : withInterval(row.ratio(), row.high());
      String quality =
          row.hypervolume() == null ? "" : ", " + Numbers.fixed(100 * row.hypervolume(), 1) + "%";
      table.row(
          row.what(), row.against(), ratio + quality + (row.unsettled() ? " (unsettled)" : ""));
    }
    return table.markdown();
  }

  /** An interval of logarithms reaches farther up than down, and this gives the farther end. */
  static String withInterval(double ratio, @Nullable Double high) {
    return Numbers.ratio(ratio)
        + (high == null ? "" : " ±" + Numbers.fixed(100 * (high / ratio - 1), 0) + "%");
  }

  /** What the box costs an optimiser that does nothing else. */
  static String box(BenchSummary summary) {
    BenchSummary.Row row = summary.results().get(0);
    return "The box takes %s ns and %s B to check, evaluate and archive a packing of 100 items, for [an optimiser that only evaluates](../src/test/resources/optimisers/OnlyEvaluate.java) on [our machine](performance.md).\n"
        .formatted(cost(row), Numbers.fixed(Objects.requireNonNull(row.bytesPerOp()), 0));
  }

  /** Each phase's share of the time, from one folder an algorithm. */
  static String phases(Path folder) {
    Table table = new Table().left("Algorithm");
    List<Algorithm> algorithms =
        Stream.of(Algorithm.values())
            .filter(one -> Files.exists(folder.resolve(one.toString())))
            .toList();
    for (Algorithm algorithm : algorithms) {
      List<Profile.Part> phases =
          Recording.read(folder.resolve(algorithm.toString())).profile().phases();
      if (algorithm == algorithms.get(0)) {
        phases.forEach(phase -> table.right(phase.name()));
      }
      table.row(
          Stream.concat(
                  Stream.of(algorithm.toString()),
                  phases.stream().map(phase -> Numbers.fixed(100 * phase.share(), 0) + "%"))
              .toList());
    }
    return table.markdown();
  }

  /**
   * An evaluation's cost across instances, populations and presets, as a multiple of its usual
   * cost.
   */
  static String growth(BenchSummary summary) {
    List<BenchSummary.Row> runs =
        summary.results().stream().filter(row -> param(row, "preset").equals("practical")).toList();
    List<BenchSummary.Row> usualSize =
        summary.results().stream()
            .filter(row -> param(row, "instance").equals(USUAL_INSTANCE))
            .toList();
    return across("instance", runs, "population", "400")
        + "\n"
        + across("population", runs, "instance", USUAL_INSTANCE)
        + "\n"
        + across("preset", usualSize, "population", "400");
  }

  private static String across(String param, List<BenchSummary.Row> runs, String held, String at) {
    List<BenchSummary.Row> rows = runs.stream().filter(row -> param(row, held).equals(at)).toList();
    // Names that differ only in a number are in the order of that number.
    List<String> columns =
        values(rows, param).stream()
            .sorted(Comparator.comparingInt(String::length).thenComparing(Function.identity()))
            .toList();
    Table table = new Table().left("By " + param).right(columns.toArray(String[]::new));
    for (String algorithm : values(rows, "algorithm")) {
      List<String> cells = new ArrayList<>(List.of(algorithm));
      for (String column : columns) {
        cells.add(
            rows.stream()
                .filter(row -> param(row, "algorithm").equals(algorithm))
                .filter(row -> param(row, param).equals(column))
                .map(row -> multiple(row, runs))
                .findFirst()
                .orElse("-"));
      }
      // One figure shows no growth.
      if (rows.stream().filter(row -> param(row, "algorithm").equals(algorithm)).count() > 1) {
        table.row(cells);
      }
    }
    return table.markdown();
  }

  private static String multiple(BenchSummary.Row row, List<BenchSummary.Row> runs) {
    return runs.stream()
        .filter(usual -> param(usual, "algorithm").equals(param(row, "algorithm")))
        .filter(
            usual ->
                param(usual, "instance").equals(USUAL_INSTANCE)
                    && param(usual, "population").equals("400")
                    && param(usual, "preset").equals("practical"))
        .map(
            usual ->
                Numbers.significant(row.nanosPerOp() / usual.nanosPerOp(), 2) + "×" + remark(row))
        .findFirst()
        .orElse("-");
  }

  static String cost(BenchSummary.Row row) {
    return Numbers.significant(row.nanosPerOp(), 2) + remark(row);
  }

  private static String remark(BenchSummary.Row row) {
    return row.unsettledForks().isEmpty() && !row.allocates() ? "" : " (unsettled)";
  }

  private static List<String> values(List<BenchSummary.Row> rows, String param) {
    return rows.stream().map(row -> param(row, param)).distinct().toList();
  }

  private static String param(BenchSummary.Row row, String name) {
    return row.params().getOrDefault(name, "");
  }
}
