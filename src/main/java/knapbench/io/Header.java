package knapbench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.io.ColumnRole.Match;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The header of a user's table: the first line that, split at some delimiter, names a weight and a
 * value. Whatever stands above it is a title.
 *
 * @param offset where in the text it starts
 * @param line its line, from 1
 * @param delimiter the character between fields
 * @param titles its fields
 * @param isMarkdown whether a rule of dashes and bars follows it
 */
record Header(
    int offset,
    int line,
    char delimiter,
    List<String> titles,
    boolean isMarkdown,
    ColumnChoice choice) {
  /** How far into a file the header may stand, in lines that are not blank. */
  static final int SEARCHED_LINES = 100;

  static final Pattern MARKDOWN_RULE =
      Pattern.compile("\\h*+\\|?(\\h*+:?-++:?\\h*+[|+])++(\\h*+:?-++:?)?\\h*+");

  private static final int LONGEST = 1 << 16;
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,3}|`)(.+)\\1");

  static Optional<Header> find(String text, ColumnChoice choice) {
    Optional<Header> delimited = find(text, choice, DELIMITERS);
    if (!choice.order().isEmpty()
        || delimited.filter(one -> one.delimiter != '\t' || one.fitsRows(text)).isPresent()) {
      return delimited;
    }
    // Names may have spaces in them, so spaces part the columns only where every row bears that
    // out.
    return find(text, choice, ' ')
        .filter(spaced -> !text.startsWith("#", spaced.offset) && spaced.standsAboveNumbers(text))
        .filter(spaced -> spaced.fitsRows(text))
        .or(() -> delimited);
  }

  /** Exact titles win, since a title above the table may well have the words in it. */
  private static Optional<Header> find(String text, ColumnChoice choice, char... delimiters) {
    List<Header> loose = new ArrayList<>();
    int offset = 0;
    int searched = 0;
    for (int line = 1; offset < text.length() && searched < SEARCHED_LINES; line++) {
      if (text.charAt(offset) != '\n') {
        searched++;
        String start = text.substring(offset, Math.min(text.length(), offset + LONGEST));
        boolean markdown =
            start.lines().skip(1).limit(1).anyMatch(MARKDOWN_RULE.asMatchPredicate());
        for (char delimiter : markdown ? new char[] {'|'} : delimiters) {
          Header header =
              new Header(
                  offset,
                  line,
                  delimiter,
                  firstRecord(start, delimiter, markdown),
                  markdown,
                  choice);
          if (header.names(Match.EXACT)) {
            return Optional.of(header);
          }
          if (header.names(Match.LOOSE)) {
            loose.add(header);
          }
        }
      }
      int newline = text.indexOf('\n', offset);
      offset = newline < 0 ? text.length() : newline + 1;
    }
    return loose.stream()
        .filter(header -> header.standsAboveNumbers(text))
        .findFirst()
        .or(() -> loose.stream().findFirst());
  }

  /** The header that the order of {@code --columns} stands for, on a line 0 above the text. */
  static Optional<Header> imagined(String text, ColumnChoice choice) {
    List<String> titles = choice.orderAsTitles();
    String start = text.substring(0, Math.min(text.length(), LONGEST)).stripLeading();
    // The comma comes last, since it may be a decimal mark.
    return Stream.of('\t', ';', '|', ',', ' ')
        .filter(delimiter -> firstRecord(start, delimiter, false).size() == titles.size())
        .findFirst()
        .map(delimiter -> new Header(0, 0, delimiter, titles, false, choice));
  }

  /** The indexes of the columns whose titles say this role best. */
  List<Integer> columns(ColumnRole role) {
    List<Integer> exact = columns(role, Match.EXACT);
    return exact.isEmpty() ? columns(role, Match.LOOSE) : exact;
  }

  /** The indexes of the columns whose titles say this role so well, or better. */
  List<Integer> columns(ColumnRole role, Match least) {
    return IntStream.range(0, titles.size())
        .filter(column -> match(role, titles.get(column)).compareTo(least) <= 0)
        .boxed()
        .toList();
  }

  Match match(ColumnRole role, String title) {
    String chosen = choice.titles().get(role);
    if (chosen != null) {
      return !chosen.isEmpty() && chosen.equalsIgnoreCase(title) ? Match.EXACT : Match.NONE;
    }
    return choice.titles().values().stream().anyMatch(title::equalsIgnoreCase)
        ? Match.NONE
        : role.match(title);
  }

  CSVParser parser(String text) throws IOException {
    return parser(text, delimiter, isMarkdown);
  }

  List<String> fields(CSVRecord row) {
    return fields(row, isMarkdown);
  }

  private boolean names(Match least) {
    return !columns(ColumnRole.WEIGHT, least).isEmpty()
        && !columns(ColumnRole.VALUE, least).isEmpty();
  }

  /** Whether every line from here on has one field a title, and each title is for one role. */
  private boolean fitsRows(String text) {
    String separator = delimiter == ' ' ? "\\h+" : String.valueOf(delimiter);
    return !columns(ColumnRole.WEIGHT).equals(columns(ColumnRole.VALUE))
        && text.substring(offset)
            .lines()
            .filter(row -> !row.isBlank())
            .allMatch(
                row -> row.strip().split(separator, titles.size() + 1).length == titles.size());
  }

  private boolean standsAboveNumbers(String text) {
    int column = columns(ColumnRole.WEIGHT).get(0);
    return text.substring(offset)
        .lines()
        .skip(isMarkdown ? 2 : 1)
        .filter(row -> !row.isBlank())
        .limit(1)
        .map(row -> firstRecord(row, delimiter, isMarkdown))
        .anyMatch(
            row -> column < row.size() && row.get(column).chars().anyMatch(Character::isDigit));
  }

  /** Markdown has no quoting, and writes a bar within a field as {@code \|}. */
  private static CSVParser parser(String text, char delimiter, boolean markdown)
      throws IOException {
    CSVFormat.Builder format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ');
    return markdown
        ? CSVParser.parse(
            text.replace("\\|", "\0").replaceAll("(?m)^\\h*\\|", ""), format.setQuote(null).get())
        : CSVParser.parse(
            delimiter == ' ' ? text.replaceAll("\\h+", " ").replaceAll("(?m)^ | $", "") : text,
            format.get());
  }

  private static List<String> fields(CSVRecord row, boolean markdown) {
    return row.stream()
        .map(Cell::unpadded)
        .map(
            field -> {
              Matcher emphasis = EMPHASIS.matcher(field);
              return markdown
                  ? (emphasis.matches() ? emphasis.group(2) : field).replace('\0', '|')
                  : field;
            })
        .toList();
  }

  private static List<String> firstRecord(String text, char delimiter, boolean markdown) {
    try (CSVParser parser = parser(text, delimiter, markdown)) {
      return parser.stream().findFirst().map(row -> fields(row, markdown)).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // Quotes that do not pair up with this delimiter: a title, or the wrong delimiter.
      return List.of();
    }
  }
}
