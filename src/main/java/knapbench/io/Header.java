package knapbench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The header of a user's table: the first line that, split at some delimiter, names a weight and a
 * value. Whatever stands above it is a title.
 *
 * @param offset where in the text it starts
 * @param line its line, from 1
 * @param delimiter the character between fields
 * @param titles its fields
 */
record Header(int offset, int line, char delimiter, List<String> titles) {
  /** How far into a file the header may stand, in lines that are not blank. */
  static final int SEARCHED_LINES = 100;

  private static final int LONGEST = 1 << 16;
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};

  /** The columns that are read. A unit in brackets may follow the title. */
  enum Role {
    WEIGHT("weights?"),
    VALUE("values?|profits?"),
    NAME("names?");

    private final Pattern title;

    Role(String words) {
      title = Pattern.compile("#?\\h*(?:" + words + ")[\\h\\v]*(?:\\(.*\\)|\\[.*])?");
    }

    boolean isTitled(String text) {
      return title.matcher(Cell.unpadded(text).toLowerCase(Locale.ROOT)).matches();
    }
  }

  static Optional<Header> find(String text) {
    int offset = 0;
    int searched = 0;
    for (int line = 1; offset < text.length() && searched < SEARCHED_LINES; line++) {
      if (text.charAt(offset) != '\n') {
        searched++;
        String start = text.substring(offset, Math.min(text.length(), offset + LONGEST));
        for (char delimiter : DELIMITERS) {
          Header header = new Header(offset, line, delimiter, firstRecord(start, delimiter));
          if (!header.columns(Role.WEIGHT).isEmpty() && !header.columns(Role.VALUE).isEmpty()) {
            return Optional.of(header);
          }
        }
      }
      int newline = text.indexOf('\n', offset);
      offset = newline < 0 ? text.length() : newline + 1;
    }
    return Optional.empty();
  }

  /** The indexes of the columns whose title has this role. */
  List<Integer> columns(Role role) {
    return IntStream.range(0, titles.size())
        .filter(column -> role.isTitled(titles.get(column)))
        .boxed()
        .toList();
  }

  static CSVParser parser(String text, char delimiter) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get());
  }

  private static List<String> firstRecord(String text, char delimiter) {
    try (CSVParser parser = parser(text, delimiter)) {
      return parser.stream().findFirst().map(row -> List.of(row.values())).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // Quotes that do not pair up with this delimiter: a title, or the wrong delimiter.
      return List.of();
    }
  }
}
