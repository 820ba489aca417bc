package knapbench.cli;

import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.storage.TextFiles;

/**
 * Replaces each {@code @FILE} among some arguments by the words in that file. picocli would take a
 * backslash for an escape, and so change a regular expression.
 */
final class ArgumentFiles {
  /** A comment, or a word whose parts may stand in quotes. */
  private static final Pattern TOKEN = Pattern.compile("#.*|(?:'[^'\\n]*'|\"[^\"\\n]*\"|\\S)++");

  private static final Pattern QUOTED = Pattern.compile("(['\"])(.*?)\\1");

  private ArgumentFiles() {}

  static String[] expanded(String[] args) {
    return Stream.of(args)
        .flatMap(
            arg ->
                arg.startsWith("@")
                    ? words(TextFiles.read(Path.of(arg.substring(1))))
                    : Stream.of(arg))
        .toArray(String[]::new);
  }

  static Stream<String> words(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(token -> !token.startsWith("#"))
        .map(word -> QUOTED.matcher(word).replaceAll("$2"));
  }
}
