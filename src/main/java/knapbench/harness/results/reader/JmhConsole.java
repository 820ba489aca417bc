package knapbench.harness.results.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.CrashCause;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TimeUnits;
import knapbench.storage.Secrets;

/**
 * JMH's whole output. Above the table, each benchmark has its full name, settings and iterations.
 */
final class JmhConsole {
  /** The lines that open a section. Profilers print others of this form between the forks. */
  private static final Pattern SETTING =
      Pattern.compile(
          "# (JMH version|VM version|VM options|Measurement|Threads|Benchmark mode|Benchmark"
              + "|Parameters|Fork|Warmup Fork): (.*)");

  private static final Pattern FAILURE = Pattern.compile("<failure>$|<forked VM failed");

  /** Enough of a failure's output to hold its exception. */
  private static final int FAILURE_LINES = 200;

  private static final Pattern ITERATION = Pattern.compile("Iteration +\\d+:");

  /** It follows the iteration's label, and whatever the benchmark has printed meanwhile. */
  private static final Pattern SCORE =
      Pattern.compile(
          "(?:(?<![\\d.,])(\\d+(?:[.,]\\d+)?)|NaN|[\u2248~?] ?[01]\\S*)(?: \\S*\\([\\d.,]+%\\) +\\S+(?: 10\\S+)?)? (ops/\\w+|\\w+/op)$");

  private static final Pattern MEASUREMENT =
      Pattern.compile("(\\d{1,9}) iterations, (.*?) each(?:, (\\d{1,9}) calls per op)?");
  private static final Map<String, JmhMode> MODES =
      Map.of(
          "Throughput",
          JmhMode.THRPT,
          "Average",
          JmhMode.AVGT,
          "Sampling",
          JmhMode.SAMPLE,
          "Single",
          JmhMode.SS);

  private final List<JmhResult> sections = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private final List<List<Double>> forks = new ArrayList<>();
  private final Map<BenchmarkId, String> crashes = new LinkedHashMap<>();
  private final List<String> failure = new ArrayList<>();
  private String unit = "";
  private double rounding;
  private boolean counts;

  /** The line of an iteration whose score has not come yet, or 0. */
  private int open;

  private final Path file;

  private JmhConsole(Path file) {
    this.file = file;
  }

  static boolean fits(String text) {
    return text.contains("# Benchmark: ");
  }

  /** The table's rows, each with what its section adds; and sections that no table has. */
  static Contents contents(Path file, String text) {
    List<String> lines = LinePrefixes.removed(text.lines().toList());
    JmhConsole console = new JmhConsole(file);
    for (int i = 0; i < lines.size(); i++) {
      console.read(lines.get(i).strip(), i + 1);
    }
    console.endSection();
    List<Sourced> results = new ArrayList<>();
    for (Sourced row : JmhTable.results(file, lines)) {
      JmhResult whole = console.completed(row.result());
      // Above the table of a whole log stands only JMH's own text.
      results.add(new Sourced(whole, whole.equals(row.result()) ? row.source() : ""));
    }
    console.sections.removeIf(section -> section.primary().forks().isEmpty());
    results.addAll(Sourced.plain(console.sections));
    return new Contents(results, console.crashes, fits(text));
  }

  private JmhResult completed(JmhResult row) {
    for (int i = 0; i < sections.size(); i++) {
      if (row.id().abbreviates(sections.get(i).id())) {
        JmhResult section = sections.remove(i);
        Metric score = row.primary();
        return section.with(
            new Metric(
                score.score(),
                score.error(),
                score.unit(),
                section.primary().forks(),
                score.rounding()),
            row.secondary());
      }
    }
    return row;
  }

  private void read(String line, int number) {
    Matcher setting = SETTING.matcher(line);
    boolean starts = counts && ITERATION.matcher(line).lookingAt();
    if (starts || setting.matches()) {
      if (open > 0 && failure.isEmpty()) {
        throw new BadInputException(
            file
                + ":"
                + open
                + ": this iteration's score is lost among other output; give the file of JMH's option -rf json");
      }
      open = starts ? number : 0;
    }
    Matcher score = SCORE.matcher(line);
    if (setting.matches()) {
      set(setting.group(1), setting.group(2));
    } else if (open > 0 && score.find()) {
      open = 0;
      if (score.group(1) != null) {
        forks.get(forks.size() - 1).add(Numerals.ofText().parse(score.group(1)));
        rounding = Numerals.ofText().rounding(score.group(1));
        unit = score.group(2);
      }
    } else if (failure.isEmpty() ? FAILURE.matcher(line).find() : failure.size() < FAILURE_LINES) {
      failure.add(line);
    }
  }

  private void set(String name, String value) {
    if (name.equals("Fork") || name.equals("Warmup Fork")) {
      counts = name.equals("Fork");
      if (counts) {
        forks.add(new ArrayList<>());
      }
    } else {
      if (!forks.isEmpty() || !failure.isEmpty()) {
        endSection();
      }
      settings.put(name, value);
    }
  }

  /** A fork that failed, or whose scores have too few digits, is left out. */
  private void endSection() {
    JmhMode mode = MODES.get(settings.getOrDefault("Benchmark mode", "").split("[ ,]", -1)[0]);
    Matcher measurement = MEASUREMENT.matcher(settings.getOrDefault("Measurement", ""));
    String name = settings.get("Benchmark");
    if (mode != null && name != null && measurement.matches()) {
      forks.removeIf(fork -> fork.size() != Integer.parseInt(measurement.group(1)));
      double score =
          forks.stream()
              .flatMap(List::stream)
              .mapToDouble(Double::doubleValue)
              .average()
              .orElse(Double.NaN);
      String[] jvm =
          settings.getOrDefault("VM version", "").replaceFirst("^JDK ", "").split(", ", -1);
      String threads = settings.getOrDefault("Threads", "").split(" ", -1)[0];
      String flags = Secrets.masked(settings.getOrDefault("VM options", "<none>"));
      BenchmarkId id =
          new BenchmarkId(
              name,
              mode,
              threads.matches("[1-9]\\d{0,8}") ? Integer.parseInt(threads) : 1,
              params());
      if (!failure.isEmpty()) {
        crashes.put(id, CrashCause.in(failure).orElse("JMH reported a failure"));
      }
      sections.add(
          new JmhResult(
              id,
              Optional.ofNullable(settings.get("JMH version"))
                  .map(text -> text.split(" ", -1)[0])
                  .orElse(null),
              jvm[0].isEmpty() ? null : jvm[0],
              jvm.length > 2 ? jvm[1] : null,
              flags.equals("<none>") ? List.of() : List.of(flags.split(" +", -1)),
              TimeUnits.iterationNanos(measurement.group(2)),
              Integer.parseInt(Objects.requireNonNullElse(measurement.group(3), "1")),
              new Metric(score, Double.NaN, forks.isEmpty() ? "ns/op" : unit, forks, rounding),
              Map.of()));
    }
    settings.clear();
    forks.clear();
    failure.clear();
    counts = false;
  }

  private Map<String, String> params() {
    Map<String, String> params = new HashMap<>();
    String all = settings.getOrDefault("Parameters", "").replaceAll("^\\(|\\)$", "");
    for (String param : all.isEmpty() ? new String[0] : all.split(", (?=[\\w$]+ = )", -1)) {
      String[] sides = param.split(" = ?", 2);
      params.put(sides[0], sides[sides.length - 1]);
    }
    return params;
  }
}
