package knapbench.harness.results.reader;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;

/** Numbers as JMH writes them in any locale, and as spreadsheets write them again. */
final class Numerals {
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([.,'\\h])\\d{3}(?:\\1\\d{3}){0,5}(?!\\1)[.,]\\d+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(NaN|Infinity|(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?)");

  /** A fraction with three decimals, or a whole number of thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern DECIMALS = Pattern.compile(".*\\d([.,])(\\d+)");

  private Numerals() {}

  /** With a decimal point or comma; grouped only where a decimal mark leaves no doubt of it. */
  static double parse(String text) {
    Matcher grouped = GROUPED.matcher(text);
    String ungrouped = grouped.matches() ? text.replace(grouped.group(1), "") : text;
    String plain = ungrouped.replace(',', '.').replace("INF", "Infinity");
    if (!NUMBER.matcher(plain).matches()) {
      throw new BadInputException("'" + text + "' is not a number");
    }
    return Double.parseDouble(plain);
  }

  /** The decimal marks that these numbers show beyond doubt. */
  static Set<String> decimalMarks(Stream<String> numbers) {
    return numbers
        .filter(number -> !AMBIGUOUS.matcher(number).matches())
        .map(DECIMALS::matcher)
        .filter(Matcher::matches)
        .map(number -> number.group(1))
        .collect(Collectors.toSet());
  }

  /** Makes 98765 of "98,765" if the other numbers have a decimal point, and the other way round. */
  static String ungrouped(String text, Set<String> decimalMarks) {
    Matcher ambiguous = AMBIGUOUS.matcher(text);
    return ambiguous.matches()
            && !decimalMarks.isEmpty()
            && !decimalMarks.contains(ambiguous.group(1))
        ? text.replace(ambiguous.group(1), "")
        : text;
  }

  /** Half a unit of the last decimal; 0 for a number that shows none. */
  static double rounding(String text) {
    Matcher decimals = DECIMALS.matcher(text);
    return decimals.matches() ? 0.5 * Math.pow(10, -decimals.group(2).length()) : 0;
  }
}
