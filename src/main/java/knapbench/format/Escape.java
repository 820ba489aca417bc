package knapbench.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text as text, wherever it is shown. */
public final class Escape {
  /** Controls, line breaks, marks that reorder what follows, and halves of surrogate pairs. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  /** An underscore inside a word starts no emphasis, so names such as MOEO_WCD stay readable. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|~&#$@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=//)|(?<=www)\\.");

  /** The first character of what GitHub, Azure and TeamCity obey when they find it in a log. */
  private static final Pattern RUNNER_COMMAND =
      Pattern.compile("^(\\h*+)(:)(?=:)|#(?=#(vso|teamcity)?\\[)");

  private Escape() {}

  /**
   * One line for a terminal or a CI log. What either would obey is spelled out as in Java source.
   */
  public static String terminal(String text) {
    return RUNNER_COMMAND
        .matcher(printable(text))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(2) == null ? spell("#") : found.group(1) + spell(":")));
  }

  /** Inline Markdown, also fit for a table cell. */
  public static String markdown(String text) {
    // GitHub finds mentions and references in the rendered text, so a word joiner splits them.
    return MARKUP
        .matcher(terminal(text))
        .replaceAll("\\\\$0")
        .replaceAll("([@#])(?=\\w)", "$1&#8288;");
  }

  /** HTML or XML, as element content or inside a quoted attribute. */
  public static String html(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  private static String printable(String text) {
    return UNSAFE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(spell(found.group())));
  }

  private static String spell(String character) {
    return switch (character) {
      case "\n" -> "\\n";
      case "\r" -> "\\r";
      case "\t" -> "\\t";
      default -> String.format(Locale.ROOT, "\\u%04x", character.codePointAt(0));
    };
  }
}
