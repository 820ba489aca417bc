package knapbench.harness.results.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;

/**
 * The table at the end of JMH's output, as it prints it, as people paste it, or in Markdown. It
 * shortens the packages, and names neither threads nor forks.
 */
final class JmhTable {
  private static final Pattern HEADER =
      Pattern.compile("\\W*Benchmark\\b(.*?)\\bMode\\b.*\\bScore\\b.*\\bUnits\\b.*");
  private static final Pattern NO_TEXT = Pattern.compile("[\\h|:+-]*");

  private static final Pattern PARAM = Pattern.compile("\\(([^()]+)\\)");
  private static final String NUMBER = "[+-]?(?:\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?|NaN|Infinity)";

  /** A console that cannot show a sign prints a question mark, or some other letters. */
  private static final Pattern FIGURES =
      Pattern.compile(
          "\\h(?<mode>thrpt|avgt|sample|ss)\\h+(?:\\d+\\h+)?(?:(?<score>%s)|(?<tiny>[\u2248~?]\\h*(?:0|10\\S+)))"
                  .formatted(NUMBER)
              + "(?:\\h*[^\\d\\s.,]{1,3}\\h*(?<error>%s))?(?:\\h+(?<unit>[^\\d\\s]\\S*))?\\h*$"
                  .formatted(NUMBER));

  /** A name with a mode but no score, or a mode and a score with no name. */
  private static final Pattern BROKEN_ROW =
      Pattern.compile(
          "\\h*(\\S+\\.\\S+\\h.*\\b%s\\b|%1$s\\h+\\d).*".formatted("(thrpt|avgt|sample|ss)"));

  private static final String SUPERSCRIPTS =
      "\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079";

  private final Path file;
  private final List<Sourced> results = new ArrayList<>();

  /** By parameter, where its column ends; JMH aligns values to the right. */
  private final Map<String, Integer> params = new LinkedHashMap<>();

  private int firstOfTable;

  /** The last line of text above the table, such as the name of a platform. */
  private String heading = "";

  private JmhTable(Path file) {
    this.file = file;
  }

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** The rows of every table in the lines. Other lines may stand between its rows. */
  static List<Sourced> results(Path file, List<String> lines) {
    JmhTable table = new JmhTable(file);
    boolean inTable = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (isHeader(line)) {
        table.start(line);
        inTable = true;
      } else if (!NO_TEXT.matcher(line).matches()) {
        boolean isRow = inTable && table.add(line, i + 1);
        if (!isRow && !line.strip().startsWith("```")) {
          table.heading = line.replaceAll("^[\\h#*_]+|[\\h:#*_]+$", "");
        }
      }
    }
    return table.results;
  }

  private void start(String header) {
    params.clear();
    PARAM
        .matcher(header.substring(0, header.lastIndexOf("Mode")))
        .results()
        .forEach(param -> params.put(param.group(1), param.end()));
    firstOfTable = results.size();
  }

  /** False if the line is no row. */
  private boolean add(String line, int number) {
    boolean markdown = line.contains("|") && !FIGURES.matcher(line).find();
    String plain = markdown ? line.replaceAll("[|*`]", " ") : line;
    Matcher figures =
        FIGURES.matcher(markdown ? withErrorSign(line).replaceAll("[|*`]", " ") : plain);
    if (!figures.find() || plain.substring(0, figures.start()).isBlank()) {
      if (BROKEN_ROW.matcher(plain).matches()) {
        throw new BadInputException(
            file + ":" + number + ": the row is cut short, or its score is not a number");
      }
      return false;
    }
    try {
      String[] name = plain.strip().split("\\h+", 2)[0].split(":", 2);
      List<String> values = markdown ? cells(line) : values(line.substring(0, figures.start()));
      Metric metric = metric(figures);
      BenchmarkId id =
          new BenchmarkId(
              name[0], Names.parse(JmhMode.class, "mode", figures.group("mode")), 1, named(values));
      if (name.length == 1) {
        results.add(new Sourced(JmhResult.ofScore(id, metric), heading));
      } else {
        addSecondary(id, name[1], metric);
      }
    } catch (BadInputException e) {
      throw new BadInputException(file + ":" + number + ": " + e.getMessage(), e);
    }
    return true;
  }

  /** In Markdown the error may have a cell of its own, without a sign. */
  private static String withErrorSign(String row) {
    return row.replaceFirst(
        "(\\|[\\h*`]*(?:thrpt|avgt|sample|ss)[\\h*`]*\\|[^|]*\\|[^|]*\\|)(?=\\h*\\d)", "$1 \u00B1");
  }

  /**
   * Whoever pastes a table may leave a benchmark's own row out, and its metrics then mean nothing.
   */
  private void addSecondary(BenchmarkId id, String name, Metric metric) {
    for (int i = results.size() - 1; i >= firstOfTable; i--) {
      Sourced owner = results.get(i);
      if (owner.result().id().equals(id)) {
        results.set(i, owner.with(owner.result().plus(name, metric)));
        return;
      }
    }
  }

  private List<String> cells(String row) {
    return Stream.of(row.strip().replaceFirst("^\\|", "").split("\\|", -1))
        .skip(1)
        .limit(params.size())
        .map(cell -> cell.strip().replaceAll("^[*`]+|[*`]+$", ""))
        .toList();
  }

  /** The words after the name; or, where values hold spaces or are empty, the header's columns. */
  private List<String> values(String start) {
    List<String> words = List.of(start.strip().split("\\h+", -1));
    if (words.size() == params.size() + 1) {
      return words.subList(1, words.size());
    }
    List<String> values = new ArrayList<>();
    int from = start.indexOf(words.get(0)) + words.get(0).length();
    for (int end : params.values()) {
      if (end < from || end > start.length() || !start.substring(end).matches("(\\h.*)?")) {
        throw new BadInputException("the row's parameters do not line up with the header's");
      }
      values.add(start.substring(from, end).strip());
      from = end;
    }
    if (!start.substring(from).isBlank()) {
      throw new BadInputException("the row has more parameters than the header");
    }
    return values;
  }

  private Map<String, String> named(List<String> values) {
    if (values.size() < params.size()) {
      throw new BadInputException("the row has fewer parameters than the header");
    }
    Map<String, String> named = new HashMap<>();
    Iterator<String> next = values.iterator();
    params.keySet().forEach(name -> named.put(name, next.next()));
    named.values().removeIf("N/A"::equals);
    return named;
  }

  private static Metric metric(Matcher figures) {
    String unit = Objects.requireNonNullElse(figures.group("unit"), "");
    if (figures.group("tiny") != null) {
      double power = powerOfTen(figures.group("tiny"));
      return new Metric(power, Double.NaN, unit, List.of(), power / 2);
    }
    String error = Objects.requireNonNullElse(figures.group("error"), "NaN");
    String score = figures.group("score");
    Numerals numerals = Numerals.ofText(score, error);
    return new Metric(
        numerals.parse(score), numerals.parse(error), unit, List.of(), numerals.rounding(score));
  }

  /** JMH gives only the power of ten of a score that its three decimals cannot show. */
  private static double powerOfTen(String tiny) {
    int exponent =
        tiny.chars()
            .map(SUPERSCRIPTS::indexOf)
            .filter(digit -> digit >= 0)
            .reduce(0, (number, digit) -> 10 * number + digit);
    return exponent == 0 ? 0 : Math.pow(10, -exponent);
  }
}
