package knapbench.io;

import java.util.Locale;
import java.util.regex.Pattern;
import knapbench.BadInputException;

/**
 * A piece of input text and where it stands.
 *
 * @param source the file or option that it came from
 * @param line its line, from 1, or 0 if the source has no lines
 * @param column its place among the fields of the line, from 1
 * @param text the text, without padding
 */
record Cell(String source, int line, int column, String text) {
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");
  private static final Pattern COUNT = Pattern.compile("\\+?\\d{1,18}");

  /** An error that points here. */
  BadInputException fault(String cause) {
    String place = line == 0 ? "" : ": line " + line + ", column " + column;
    return new BadInputException(source + place + ": " + cause);
  }

  /** The text, fit for a message. */
  String quoted() {
    return quote(text);
  }

  /** The count that a file states, checked before anything is sized by it. */
  int count(String what, int most) {
    long count = COUNT.matcher(text).matches() ? Long.parseLong(text) : 0;
    if (count < 1 || count > most) {
      throw fault(
          String.format(
              Locale.ROOT, "the number of %s is %s; allowed are 1 to %,d", what, quoted(), most));
    }
    return (int) count;
  }

  /** Text in quotes, shortened, with nothing that a terminal would act on. */
  static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + UNPRINTABLE.matcher(start).replaceAll("?") + "'";
  }

  /** Whether this is white space, including the no-break and zero-width kinds of pasted text. */
  static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B;
  }

  /** The text without padding at either end. */
  static String unpadded(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
