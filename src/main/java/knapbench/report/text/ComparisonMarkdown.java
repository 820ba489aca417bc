package knapbench.report.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.report.Escape;
import knapbench.report.Numbers;
import knapbench.report.Table;

/** Verdicts for a pull request: the outcome first, with the unchanged benchmarks folded away. */
public final class ComparisonMarkdown {
  /** GitHub takes 65,536 characters in a comment. The rest is left for what a workflow adds. */
  private static final int MOST_BYTES = 60_000;

  private static final int LONGEST_LINE = 1_000;

  private ComparisonMarkdown() {}

  /** Its lists are cut as far as a comment's size demands. */
  public static String of(Comparison comparison) {
    int rows = Math.max(comparison.results().size(), ComparisonText.remarks(comparison).size());
    String text = upTo(rows, comparison);
    while (text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES && rows > 0) {
      rows = rows * 3 / 4;
      text =
          upTo(rows, comparison)
              + "\nEach list stops after "
              + Numbers.count(rows, "row")
              + "; the page and the JSON have them all.\n";
    }
    return text;
  }

  private static String upTo(int rows, Comparison comparison) {
    List<Change> unchanged =
        comparison.results().stream().filter(c -> c.verdict() == Verdict.UNCHANGED).toList();
    List<Change> others =
        comparison.results().stream().filter(c -> c.verdict() != Verdict.UNCHANGED).toList();
    Table pairs = PairsText.table(comparison, new ChangeNames(comparison)::brief).first(rows);
    return Stream.of(
            "### " + line(ComparisonText.headline(comparison)),
            line(ComparisonText.sides(comparison)),
            others.isEmpty() ? "" : ComparisonText.table(comparison, others).first(rows).markdown(),
            ComparisonText.remarks(comparison).stream()
                .limit(rows)
                .map(remark -> "- " + line(remark))
                .collect(Collectors.joining()),
            unchanged.isEmpty()
                ? ""
                : folded(
                    unchanged.size() + " unchanged",
                    ComparisonText.table(comparison, unchanged).first(rows).markdown()),
            pairs.isEmpty()
                ? ""
                : folded(
                    "Each pair, and what this run could detect",
                    pairs.markdown() + "\n" + PairsText.LEGEND + "\n"),
            ComparisonText.LEGEND + "\n")
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String folded(String summary, String body) {
    return "<details><summary>" + summary + "</summary>\n\n" + body + "\n</details>\n";
  }

  private static String line(String text) {
    return Escape.markdown(
            text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text)
        + "\n";
  }
}
