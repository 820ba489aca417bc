package knapbench.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import knapbench.algorithm.Preset;
import knapbench.storage.Csv;
import knapbench.study.RoundResult.Run;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.Point;
import knapbench.study.StudySummary.Spread;
import knapbench.study.StudySummary.Stage;
import knapbench.study.StudySummary.StartResults;
import org.jspecify.annotations.Nullable;

/** A study's CSV files. Each row starts with the format's version; what is not known is blank. */
final class StudyCsv {
  private final StringBuilder runs = header(runColumns());

  /** Apart from the runs, so that whoever reads those meets only algorithms. */
  private final StringBuilder starts = header(runColumns());

  private final StringBuilder summary =
      header(List.of("measure", "mean", "deviation", "min", "max"));
  private final StringBuilder fronts = header(List.of("weight", "value", "packings"));
  private final StringBuilder progress =
      header(List.of("evaluations", "hypervolume", "hypervolume-share", "millis"));

  /** By preset, since IOHanalyzer tells runs apart by algorithm, function, dimension and run. */
  private final Map<Preset, StringBuilder> traces = new EnumMap<>(Preset.class);

  /** Adds an instance's rounds, which come in the order of their seeds, and their summary. */
  void add(Preset preset, InstanceFacts facts, List<RoundResult> rounds, InstanceResults results) {
    List<Object> start = leading(preset, facts);
    for (int seed = 1; seed <= rounds.size(); seed++) {
      for (Run run : rounds.get(seed - 1).runs()) {
        row(runs, start, run.algorithm(), runCells(seed, run));
        addTrace(preset, facts, seed, run);
      }
      Run first = rounds.get(seed - 1).start();
      if (first != null) {
        row(starts, start, StartResults.LABEL, runCells(seed, first));
      }
    }
    addFront(start, "exact", facts.exactFront());
    addFront(start, "composite", results.compositeFront());
    results.algorithms().forEach(algorithm -> addAlgorithm(start, algorithm));
  }

  private void addTrace(Preset preset, InstanceFacts facts, int seed, Run run) {
    StringBuilder file =
        traces.computeIfAbsent(
            preset, unused -> header(List.of("items", "seed", "evaluations", "hypervolume")));
    for (RoundResult.Checkpoint at : run.checkpoints()) {
      row(
          file,
          leading(preset, facts),
          run.algorithm(),
          List.of(facts.items(), seed, at.evaluations(), at.hypervolume()));
    }
  }

  private static List<Object> leading(Preset preset, InstanceFacts facts) {
    return List.of(StudySummary.VERSION, preset, Csv.text(facts.name()));
  }

  /** The text of each file, by its name. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    files.put("runs.csv", runs.toString());
    files.put("start.csv", starts.toString());
    files.put("summary.csv", summary.toString());
    files.put("fronts.csv", fronts.toString());
    files.put("progress.csv", progress.toString());
    traces.forEach((preset, file) -> files.put("traces-" + preset + ".csv", file.toString()));
    return files;
  }

  private void addAlgorithm(List<Object> start, AlgorithmResults results) {
    addFront(start, results.algorithm(), results.front());
    results
        .measures()
        .forEach(
            (measure, spread) -> row(summary, start, results.algorithm(), cells(measure, spread)));
    results.progress().forEach(stage -> row(progress, start, results.algorithm(), cells(stage)));
  }

  private void addFront(List<Object> start, Object source, List<Point> front) {
    for (Point p : front) {
      row(fronts, start, source, List.of(p.weight(), p.value(), p.count() == 0 ? "" : p.count()));
    }
  }

  private static List<Object> cells(Measure measure, Spread s) {
    return List.of(measure, plain(s.mean()), plain(s.deviation()), plain(s.min()), plain(s.max()));
  }

  private static List<Object> cells(Stage s) {
    return List.of(
        s.evaluations(), plain(s.hypervolume()), plain(s.hypervolumeShare()), plain(s.millis()));
  }

  private static List<?> runColumns() {
    return Stream.concat(Stream.of("seed", "evaluations"), Arrays.stream(Measure.values()))
        .toList();
  }

  private static List<Object> runCells(int seed, Run run) {
    List<Object> cells = new ArrayList<>(List.of(seed, run.end().evaluations()));
    for (Measure measure : Measure.values()) {
      // A double would round a hypervolume past 2^53.
      cells.add(
          measure == Measure.HYPERVOLUME
              ? run.end().hypervolume()
              : plain(run.measures().get(measure)));
    }
    return cells;
  }

  private static StringBuilder header(List<?> columns) {
    StringBuilder file = new StringBuilder();
    row(file, List.of("version", "preset", "instance"), "algorithm", columns);
    return file;
  }

  private static void row(StringBuilder file, List<Object> start, Object algorithm, List<?> rest) {
    List<Object> cells = new ArrayList<>(start);
    cells.add(algorithm);
    cells.addAll(rest);
    file.append(Csv.row(cells));
  }

  private static String plain(@Nullable Double number) {
    return number == null ? "" : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
