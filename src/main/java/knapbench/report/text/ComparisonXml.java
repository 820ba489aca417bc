package knapbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import knapbench.format.Escape;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.view.gate.ChangeNames;
import knapbench.view.gate.ComparisonView;

/**
 * Verdicts as JUnit XML: a regression is a failure, a set-up problem an error, and what was not
 * decided is skipped.
 */
public final class ComparisonXml {
  private ComparisonXml() {}

  /** One test suite, with a test case for each benchmark. */
  public static String of(Comparison comparison) {
    long failures = comparison.count(Verdict.REGRESSED);
    long passes = comparison.count(Verdict.UNCHANGED) + comparison.count(Verdict.IMPROVED);
    long errors =
        comparison.results().stream().filter(change -> change.cause() == Cause.SETUP).count();
    int tests = comparison.results().size();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        String.format(
            Locale.ROOT,
            "<testsuite name=\"knapbench\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\">\n",
            tests,
            failures,
            errors,
            tests - failures - errors - passes));
    ChangeNames names = new ChangeNames(comparison);
    comparison.results().forEach(change -> xml.append(testCase(names.full(change), change)));
    return xml.append("</testsuite>\n").toString();
  }

  private static String testCase(String name, Change change) {
    String sentence = escape(ComparisonView.sentence(change));
    String body =
        switch (change.verdict()) {
          case REGRESSED ->
              "<failure type=\"%s\" message=\"%s\">%s</failure>"
                  .formatted(change.cause(), sentence, details(name, change));
          case INCONCLUSIVE, ADDED, REMOVED ->
              (change.cause() == Cause.SETUP ? "<error" : "<skipped")
                  + " message=\""
                  + sentence
                  + "\"/>";
          case IMPROVED, UNCHANGED -> "<system-out>" + sentence + "</system-out>";
        };
    return "  <testcase classname=\"%s\" name=\"%s\" time=\"0\">\n    %s\n  </testcase>\n"
        .formatted(escape(change.benchmark().replaceFirst("\\.[^.]*$", "")), escape(name), body);
  }

  /** Most viewers show only a failure's body. */
  private static String details(String name, Change change) {
    List<String> lines = new ArrayList<>(List.of(name, ComparisonView.sentence(change)));
    if (change.pairs() != null) {
      lines.add(
          change.pairs().ratios().stream()
              .map(ComparisonView::ratio)
              .collect(Collectors.joining(" ", "Ratio of each pair: ", "")));
    }
    return lines.stream().map(ComparisonXml::escape).collect(Collectors.joining("\n"));
  }

  /** XML also forbids two code points that HTML merely discourages. */
  private static String escape(String text) {
    return Escape.html(text).replaceAll("[\\x{FFFE}\\x{FFFF}]", "?");
  }
}
