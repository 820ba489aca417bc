package knapbench.harness.results.reader;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes off what a build tool or a CI service puts in front of every line of JMH's output. */
final class LinePrefixes {
  /** A time and a level, which may change from line to line. */
  private static final Pattern USUAL =
      Pattern.compile("^(\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z ?)?(\\[[A-Za-z]+] ?)?");

  /** What stands before one of JMH's own lines is a prefix. */
  private static final Pattern KNOWN_LINE =
      Pattern.compile("(.{1,200}?)(# Benchmark mode: |Benchmark {2,}(\\(.*\\) +)?Mode +Cnt )");

  private static final Pattern PART = Pattern.compile("(\\h*\\d+)|\\D");
  private static final int MOST_PREFIXES = 20;

  private LinePrefixes() {}

  static List<String> removed(List<String> lines) {
    List<Pattern> prefixes =
        Stream.concat(
                lines.stream()
                    .filter(line -> line.contains("Benchmark "))
                    .map(KNOWN_LINE::matcher)
                    .filter(Matcher::lookingAt)
                    .map(known -> general(known.group(1)))
                    .distinct()
                    .limit(MOST_PREFIXES)
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .map(Pattern::compile),
                Stream.of(USUAL))
            .toList();
    return lines.stream().map(line -> without(prefixes, line)).toList();
  }

  private static String without(List<Pattern> prefixes, String line) {
    return prefixes.stream()
        .map(prefix -> prefix.matcher(line))
        .filter(Matcher::lookingAt)
        .findFirst()
        .map(prefix -> line.substring(prefix.end()))
        .orElse(line);
  }

  /** A pattern for this prefix with any numbers. An empty line may lack its last spaces. */
  private static String general(String prefix) {
    String text = prefix.stripTrailing();
    return PART.matcher(text)
            .results()
            .map(part -> part.group(1) == null ? Pattern.quote(part.group()) : "\\h*\\d+")
            .collect(Collectors.joining())
        + "\\h{0,"
        + (prefix.length() - text.length())
        + "}";
  }
}
