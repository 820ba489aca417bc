package knapbench.cli.page;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.benchmark.suite.OwnRules;
import knapbench.harness.bench.Baselines;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.gate.Comparison;
import knapbench.harness.history.History;
import knapbench.harness.history.History.Trend;
import knapbench.harness.history.StoredRun;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.report.html.BenchTab;
import knapbench.report.html.GateTab;
import knapbench.report.html.HistoryTab;
import knapbench.report.html.Page;
import knapbench.report.html.ReportTab;
import knapbench.report.html.SolveTab;
import knapbench.report.html.StudyTab;
import knapbench.report.text.SolutionJson;
import knapbench.solve.SavedSolution;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import knapbench.study.UnfinishedStudy;
import knapbench.view.bench.BenchView;
import org.jspecify.annotations.Nullable;

/** Gathers stored results of every kind, told apart by their content, as the parts of a page. */
final class StoredTabs {
  private static final int MAX_DEPTH = 4;

  private final Consumer<String> notes;
  private final Set<Path> seen = new HashSet<>();
  private final List<StoredRun> runs = new ArrayList<>();
  private final List<ReportTab> others = new ArrayList<>();

  /** The notes name the files that were passed over. */
  StoredTabs(Consumer<String> notes) {
    this.notes = notes;
  }

  /** A file must be a result. In a folder, a file that is none is passed over with a note. */
  void add(Path path) {
    if (Files.isDirectory(path)) {
      addFolder(path, MAX_DEPTH);
    } else {
      addFile(path);
    }
  }

  /** The current runs, their history and the rest. A history with a shift goes first. */
  List<ReportTab> parts(Map<String, String> flameGraphs, @Nullable String baseline) {
    History history = new History(runs);
    List<ReportTab> parts = new ArrayList<>();
    for (StoredRun run : history.current()) {
      JmhResult first = run.results().get(0);
      boolean ours = OwnBenchmarks.isOurs(first.id().benchmark());
      BenchSummary summary = OwnRules.summary(run.file(), run.results(), baseline);
      parts.add(BenchTab.of(run, BenchView.of(summary), ours ? flameGraphs : Map.of()));
    }
    if (baseline != null && parts.stream().allMatch(part -> part.rankings().isEmpty())) {
      throw Baselines.unused(baseline);
    }
    List<Trend> trends = history.trends();
    if (!trends.isEmpty()) {
      parts.add(
          trends.get(0).shifts().isEmpty() ? parts.size() : 0, HistoryTab.of(history, trends));
    }
    parts.addAll(others);
    return parts;
  }

  /** The results in a folder, or if it has none, those in its subfolders. */
  private void addFolder(Path folder, int depth) {
    Path study = folder.resolve("summary.json");
    if (formatOf(study).equals(knapbench.study.StudySummary.FORMAT)) {
      addFile(study);
      return;
    }
    if (UnfinishedStudy.isIn(folder)) {
      UnfinishedStudy.summaries(folder).forEach(summary -> others.add(StudyTab.of(summary)));
      return;
    }
    int before = runs.size() + others.size();
    List<Path> entries = list(folder);
    for (Path file : entries) {
      if (Files.isRegularFile(file) && name(file).matches(JmhFiles.NAMES)) {
        try {
          addFile(file);
        } catch (BadInputException e) {
          notes.accept("passed over " + e.getMessage());
        }
      }
    }
    if (runs.size() + others.size() == before && depth > 1) {
      entries.stream().filter(Files::isDirectory).forEach(entry -> addFolder(entry, depth - 1));
    }
  }

  /** A shell pattern also brings environment records and earlier pages, which are left out. */
  private void addFile(Path file) {
    if (!seen.add(file.toAbsolutePath().normalize()) || Page.isReport(file)) {
      return;
    }
    String format = formatOf(file);
    switch (format) {
      case "" -> runs.add(StoredRun.read(file, distinctName(file), notes));
      case Environment.FORMAT -> {}
      case Comparison.FORMAT -> others.add(GateTab.of(Comparison.read(file)));
      case knapbench.study.StudySummary.FORMAT -> others.add(study(file));
      case SolutionJson.FORMAT ->
          others.add(
              SolveTab.of(Json.read(file, format, SolutionJson.VERSION, SavedSolution.class)));
      default ->
          throw new BadInputException(
              "%s: a %s file cannot be drawn; give JMH results, or the JSON of gate, compare, study or solve"
                  .formatted(file, format));
    }
  }

  /** A summary's records do not check themselves, so a gap in one shows only when it is drawn. */
  private static ReportTab study(Path file) {
    try {
      return StudyTab.of(knapbench.study.StudySummary.read(file));
    } catch (NullPointerException | IndexOutOfBoundsException | NoSuchElementException e) {
      throw new BadInputException(file + ": damaged study: a part of it is missing", e);
    }
  }

  private String distinctName(Path file) {
    return runs.stream().anyMatch(run -> run.name().equals(name(file)))
        ? file.toString()
        : name(file);
  }

  /** The format that a file of ours declares. For any other it is empty, and its reader decides. */
  private static String formatOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (JsonParser json = Json.MAPPER.createParser(file.toFile())) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          if (json.nextToken() == JsonToken.VALUE_STRING && json.currentName().equals("format")) {
            return json.getText();
          }
          json.skipChildren();
        }
      }
      return "";
    } catch (IOException notJson) {
      return "";
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw AtomicFiles.unreadable(folder, e);
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
