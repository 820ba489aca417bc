package knapbench.tools;

import static knapbench.tools.PaperTables.SIX;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import knapbench.study.Measure;
import knapbench.study.RankTests;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Results;
import knapbench.study.StudySummary.Spread;
import knapbench.study.StudySummary.Stage;
import knapbench.study.StudySummary.Wilcoxon;

/**
 * The manual's tables of studies, from the published results. Run by {@code scripts/study-tables}.
 */
final class StudyTables {

  private static final Path PUBLISHED = Path.of("jmh-results/published/study");

  private final Map<String, PresetResults> readings = new LinkedHashMap<>();
  private final PresetResults paper = published("paper");
  private final PresetResults practical = published("practical");

  StudyTables() {
    readings.put("paper", paper);
    readings.put("keep-duplicates", published("keep-duplicates"));
  }

  /** Publishes the studies in the folders that are given. */
  public static void main(String[] folders) {
    Stream.of(folders).map(Path::of).forEach(StudyTables::publish);
  }

  /** The Markdown of each block, by its name. */
  Map<String, String> blocks() {
    return Map.of(
        "equal-time",
        hundredItems().markdown(),
        "hypervolume",
        hypervolume().markdown(),
        "coverage",
        coverage().markdown(),
        "ranks",
        ranks().markdown(),
        "start",
        start().markdown());
  }

  /** Keeps a summary without what only the charts need. */
  private static void publish(Path study) {
    JsonNode summary = Json.read(study.resolve("summary.json"));
    for (String list : List.of("exactFront", "compositeFront", "front", "samples")) {
      summary.findValues(list).forEach(points -> ((ArrayNode) points).removeAll());
    }
    for (JsonNode stages : summary.findValues("progress")) {
      JsonNode end = stages.get(stages.size() - 1);
      ((ArrayNode) stages).removeAll().add(end);
    }
    AtomicFiles.replace(
        PUBLISHED.resolve(study.getFileName() + ".json"), Json.compact(summary) + "\n");
  }

  private static PresetResults published(String name) {
    return StudySummary.read(PUBLISHED.resolve(name + ".json")).presets().get(0);
  }

  private Table hypervolume() {
    double[][] published = PaperTables.hypervolumes();
    Table table = byAlgorithm(SIX, "Instance");
    for (int q = 0; q < published.length; q++) {
      List<String> row = new ArrayList<>(List.of(name(q)));
      for (String a : SIX) {
        String ours = Numbers.fixed(spread(paper, q, a, Measure.HYPERVOLUME).mean(), 0);
        row.add(beside(ours, Numbers.fixed(published[q][SIX.indexOf(a)], 0)));
      }
      table.row(row);
    }
    return table;
  }

  private Table coverage() {
    Table table = byAlgorithm(SIX, "", "Results");
    String packings = "Packings on Q1";
    addRow(table, packings, "published", a -> Numbers.count(PaperTables.packingsOnQ1(a)));
    readings.forEach(
        (name, results) ->
            addRow(
                table,
                packings,
                name,
                a -> Numbers.fixed(spread(results, 0, a, Measure.PACKINGS).mean(), 0)));
    String coverage = "Composite set covered";
    double[][] published = PaperTables.coveragePercent();
    addRow(
        table,
        coverage,
        "published",
        a -> Numbers.percent(overNine(q -> published[q][SIX.indexOf(a)] / 100)));
    readings.forEach(
        (name, results) ->
            addRow(
                table,
                coverage,
                name,
                a -> Numbers.percent(mean(results, a, Measure.COMPOSITE_COVERAGE))));
    for (Measure measure : List.of(Measure.TRUE_FRONT_COVERAGE, Measure.TRUE_SET_COVERAGE)) {
      String title =
          measure == Measure.TRUE_SET_COVERAGE ? "Optimal packings found" : "Exact front found";
      table.row(cells(title, "paper", a -> Numbers.percent(mean(paper, a, measure))));
      table.row(cells("", "practical", a -> Numbers.percent(mean(practical, a, measure))));
    }
    return table;
  }

  private Table ranks() {
    Table table = byAlgorithm(SIX, "", "Results");
    double[][] published = PaperTables.hypervolumes();
    addRanks(table, "published", RankTests.friedman(SIX, published));
    readings.forEach((name, results) -> addRanks(table, name, results.friedman()));
    addTests(table, "published", RankTests.wilcoxon(SIX, published));
    readings.forEach((name, results) -> addTests(table, name, results.wilcoxon()));
    return table;
  }

  private static void addRanks(Table table, String name, Friedman friedman) {
    addRow(table, "Mean rank", name, a -> Numbers.fixed(friedman.meanRanks().get(a), 2));
  }

  private static void addTests(Table table, String name, List<Wilcoxon> tests) {
    addRow(
        table,
        "R+:R- (Holm's p)",
        name,
        a -> a.equals("moeo-wcd") ? "" : test(tests.get(SIX.indexOf(a) - 1)));
  }

  private static String test(Wilcoxon test) {
    String sums = Numbers.fixed(test.plus(), 1) + ":" + Numbers.fixed(test.minus(), 1);
    return beside(sums.replace(".0", ""), Numbers.significant(test.holm(), 2));
  }

  /** The start of both presets. */
  private Table start() {
    Table table = new Table().left("The start's");
    IntStream.range(0, 9).forEach(q -> table.right(name(q)));
    addNine(table, "hypervolume, paper", q -> Math.rint(startMean(paper, q, Measure.HYPERVOLUME)));
    addNine(table, "packings, paper", q -> startMean(paper, q, Measure.PACKINGS));
    addNine(
        table,
        "% of the front, practical",
        q -> 100 * startMean(practical, q, Measure.TRUE_FRONT_COVERAGE));
    return table;
  }

  private static Table hundredItems() {
    List<Results> counted = hundred("evaluations");
    List<Results> timed = hundred("time");
    Table table =
        new Table()
            .left("")
            .right(
                "After 100,000 evaluations", "After 100 ms", "Evaluations that fit", "Median ms");
    for (int row = 0; row < counted.size(); row++) {
      Stage end = timed.get(row).end();
      table.row(
          row == counted.size() - 1 ? "knapsack-labels" : counted.get(row).label(),
          share(counted.get(row)),
          share(timed.get(row)),
          Numbers.count(end.evaluations()),
          Numbers.fixed(end.millis(), 0));
    }
    return table;
  }

  /** The start, every algorithm, and MOEO_WCD's variant. */
  private static List<Results> hundred(String budget) {
    InstanceResults plain = published(budget).instances().get(0);
    List<Results> rows = new ArrayList<>(List.of(plain.start()));
    rows.addAll(plain.algorithms());
    rows.add(published(budget + "-labels").instances().get(0).algorithms().get(0));
    return rows;
  }

  private static String share(Results results) {
    return Numbers.percent(results.measures().get(Measure.TRUE_FRONT_COVERAGE).mean());
  }

  private static double startMean(PresetResults results, int q, Measure measure) {
    Spread spread = results.instances().get(q).start().measures().get(measure);
    return spread == null ? Double.NaN : spread.mean();
  }

  private static void addNine(Table table, String title, IntFunction<Double> cell) {
    List<String> row = new ArrayList<>(List.of(title));
    IntStream.range(0, 9).forEach(q -> row.add(Numbers.fixed(cell.apply(q), 1).replace(".0", "")));
    table.row(row);
  }

  private static void addRow(
      Table table, String title, String name, Function<String, String> cell) {
    table.row(cells(name.equals("published") ? title : "", name, cell));
  }

  private static List<String> cells(String title, String name, Function<String, String> cell) {
    return Stream.concat(Stream.of(title, name), SIX.stream().map(cell)).toList();
  }

  private static Table byAlgorithm(List<String> algorithms, String... headings) {
    return new Table().left(headings).right(algorithms.toArray(String[]::new));
  }

  /** NaN if the measure is missing on any instance. */
  private static double mean(PresetResults results, String algorithm, Measure measure) {
    return overNine(
        q -> {
          Spread spread = spread(results, q, algorithm, measure);
          return spread == null ? Double.NaN : spread.mean();
        });
  }

  private static double overNine(IntFunction<Double> number) {
    return IntStream.range(0, 9).mapToDouble(number::apply).average().orElseThrow();
  }

  private static Spread spread(PresetResults results, int q, String algorithm, Measure measure) {
    AlgorithmResults cell = results.instances().get(q).algorithms().get(SIX.indexOf(algorithm));
    return cell.measures().get(measure);
  }

  private String name(int q) {
    return paper.instances().get(q).instance();
  }

  private static String beside(String ours, String published) {
    return ours + " (" + published + ")";
  }
}
