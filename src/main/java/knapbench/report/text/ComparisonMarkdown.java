package knapbench.report.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.view.gate.ChangeNames;
import knapbench.view.gate.ComparisonView;
import knapbench.view.gate.PairsText;

/** Verdicts for a pull request: the outcome first, with the unchanged benchmarks folded away. */
public final class ComparisonMarkdown {
  /** GitHub takes 65,536 characters in a comment. The rest is left for what a workflow adds. */
  private static final int MOST_BYTES = 60_000;

  private static final int LONGEST_LINE = 1_000;

  private ComparisonMarkdown() {}

  /** Its lists are cut as far as a comment's size demands. */
  public static String of(Comparison comparison) {
    int rows = Math.max(comparison.results().size(), ComparisonView.remarks(comparison).size());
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
            "### " + line(ComparisonView.headline(comparison)),
            line(ComparisonView.sides(comparison)),
            others.isEmpty() ? "" : ComparisonView.table(comparison, others).first(rows).markdown(),
            ComparisonView.remarks(comparison).stream()
                .limit(rows)
                .map(remark -> "- " + line(remark))
                .collect(Collectors.joining()),
            unchanged.isEmpty()
                ? ""
                : folded(
                    unchanged.size() + " unchanged",
                    ComparisonView.table(comparison, unchanged).first(rows).markdown()),
            pairs.isEmpty()
                ? ""
                : folded(
                    "Each pair, and what this run could detect",
                    pairs.markdown() + "\n" + PairsText.LEGEND + "\n"),
            ComparisonView.LEGEND + "\n")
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
