package knapbench.harness.results.reader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.storage.DecimalMark;
import knapbench.storage.Decimals;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** JMH's CSV and SCSV layouts. A secondary metric is a row named {@code benchmark:metric}. */
final class JmhCsv {
  /** The header's Benchmark cell, with the separator after it or, in the last column, before. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)(?:^|[,;\t|]) *\"? *benchmark *\"? *([,;\t|])|([,;\t|]) *\"? *benchmark *\"? *$");

  private static final String PARAM = "param:";

  private List<String> header;
  private final List<JmhResult> results = new ArrayList<>();

  private final Numerals numerals;

  private JmhCsv(List<String> header, Numerals numerals) {
    this.header = header;
    this.numerals = numerals;
  }

  /** Whether the text has the header of JMH's CSV. */
  static boolean fits(String text) {
    Matcher start = HEADER.matcher(text);
    return start.find()
        && !JmhTable.isHeader(
            text.substring(text.lastIndexOf('\n', start.start()) + 1)
                .lines()
                .findFirst()
                .orElse(""));
  }

  static List<JmhResult> results(Path file, String text) {
    Matcher start = HEADER.matcher(text);
    if (!start.find()) {
      return List.of();
    }
    int from = text.lastIndexOf('\n', start.start()) + 1;
    long skipped = text.substring(0, from).lines().count();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(start.group(start.group(1) == null ? 2 : 1))
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();
    long line = skipped + 1;
    try (CSVParser parser = CSVParser.parse(text.substring(from), format)) {
      Map<Long, List<String>> rows = new LinkedHashMap<>();
      List<String> header = parser.iterator().next().toList();
      for (CSVRecord row : parser) {
        line = skipped + parser.getCurrentLineNumber();
        // Neither an empty row, nor the rule under the header of a Markdown table.
        if (!row.stream().allMatch(cell -> cell.matches(":?-*:?"))) {
          rows.put(line, row.toList());
        }
      }
      JmhCsv table = new JmhCsv(header, numerals(header, rows.values(), format));
      for (Map.Entry<Long, List<String>> row : rows.entrySet()) {
        line = row.getKey();
        table.add(row.getValue());
      }
      return table.results;
    } catch (BadInputException e) {
      throw new BadInputException(file + ":" + line + ": " + e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file + ":" + (line + 1) + ": not valid CSV: the file is cut short or misquoted", e);
    }
  }

  /**
   * For the scores and errors. Where points group thousands, spreadsheets write semicolons or tabs.
   */
  private static Numerals numerals(
      List<String> header, Collection<List<String>> rows, CSVFormat format) {
    Stream<String> numbers =
        rows.stream()
            .flatMap(
                row ->
                    IntStream.range(0, Math.min(header.size(), row.size()))
                        .filter(i -> header.get(i).matches("(?i)score.*"))
                        .mapToObj(row::get));
    return new Numerals(
        new Decimals(
            numbers,
            ",|".contains(format.getDelimiterString()) ? Set.of(DecimalMark.POINT) : Set.of()));
  }

  private void add(List<String> row) {
    // Files that were joined each bring a header, perhaps with other parameters.
    if (row.stream().anyMatch("benchmark"::equalsIgnoreCase)
        && row.stream().anyMatch("score"::equalsIgnoreCase)) {
      header = row;
      return;
    }
    if (row.size() < header.size() - header.stream().filter(String::isEmpty).count()) {
      throw new BadInputException(
          "the row is cut short: " + row.size() + " cells under " + header.size() + " columns");
    }
    String[] name = cell(row, "benchmark").split(":", 2);
    String score = cell(row, "score");
    String error = cell(row, "score error");
    Metric metric =
        new Metric(
            numerals.parse(score),
            error.isEmpty() ? Double.NaN : numerals.parse(error),
            cell(row, "unit"),
            List.of(),
            numerals.rounding(score));
    if (name.length == 1) {
      results.add(JmhResult.ofScore(id(name[0], row), metric));
      return;
    }
    BenchmarkId id = id(name[0], row);
    for (int i = results.size() - 1; i >= 0; i--) {
      JmhResult owner = results.get(i);
      if (owner.id().equals(id)) {
        results.set(i, owner.plus(name[1], metric));
        return;
      }
    }
    throw new BadInputException("the metric " + name[1] + " comes before its benchmark");
  }

  private BenchmarkId id(String benchmark, List<String> row) {
    Map<String, String> params = new HashMap<>();
    for (int i = 0; i < Math.min(header.size(), row.size()); i++) {
      if (header.get(i).toLowerCase(Locale.ROOT).startsWith(PARAM) && !row.get(i).isEmpty()) {
        params.put(header.get(i).substring(PARAM.length()).strip(), row.get(i));
      }
    }
    return new BenchmarkId(
        benchmark,
        Names.parse(JmhMode.class, "mode", cell(row, "mode")),
        (int) numerals.parse(cell(row, "threads")),
        params);
  }

  /** The cell under a heading, which may go on in brackets: "Score Error (99,9%)". */
  private String cell(List<String> row, String heading) {
    for (int i = 0; i < Math.min(header.size(), row.size()); i++) {
      if (header.get(i).replaceFirst("\\(.*", "").strip().equalsIgnoreCase(heading)) {
        return row.get(i);
      }
    }
    throw new BadInputException("no column '" + heading + "'; is this a JMH result file?");
  }
}
