package knapbench.storage;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The project's CSV output: RFC 4180 with plain line feeds. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

  private Csv() {}

  /** One line, quoted where needed. Pass users' text through {@link #text} first. */
  public static String row(List<?> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
  }

  /** Users' text, behind an apostrophe if a spreadsheet would run it as a formula. */
  public static String text(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
