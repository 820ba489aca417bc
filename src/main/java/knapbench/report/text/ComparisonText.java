package knapbench.report.text;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.gate.Comparison;
import knapbench.view.gate.ComparisonView;

/** The verdicts of {@code gate} and {@code compare} for a terminal. */
public final class ComparisonText {
  private ComparisonText() {}

  /** The table, the remarks, and last the outcome, where the eye rests. */
  public static String of(Comparison comparison) {
    return Stream.of(
            BenchText.lines(Stream.of(ComparisonView.sides(comparison))),
            ComparisonView.table(comparison, comparison.results()).text(),
            ComparisonView.LEGEND + "\n",
            BenchText.lines(ComparisonView.remarks(comparison).stream()),
            BenchText.lines(Stream.of(ComparisonView.headline(comparison))))
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
