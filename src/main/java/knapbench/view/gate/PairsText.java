package knapbench.view.gate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.view.ScheduleText;
import org.jspecify.annotations.Nullable;

/** The pairs of forks behind a gate's verdicts, for its Markdown and its page. */
public final class PairsText {
  /** What {@link #table} shows. */
  public static final String LEGEND =
      "Detectable is the least slowdown that so many pairs, as noisy as these, catch four times in five.";

  private PairsText() {}

  /** A row for each benchmark that has pairs. */
  public static Table table(Comparison comparison, Function<Change, String> name) {
    Table table =
        new Table().left("Benchmark").right("Detectable").left("Schedule", "Ratio of each pair");
    for (Change change : comparison.results()) {
      Change.Pairs pairs = change.pairs();
      if (pairs != null) {
        table.row(
            name.apply(change),
            pairs.detectable() == null ? "-" : Numbers.percent(pairs.detectable()),
            schedule(change),
            pairs.ratios().stream().map(ComparisonView::ratio).collect(Collectors.joining(" ")));
      }
    }
    return table;
  }

  /** How a result's pairs were measured, in a few words; a dash where that is not known. */
  public static String schedule(Change change) {
    Change.Pairs pairs = change.pairs();
    if (pairs == null || pairs.schedule() == null) {
      return "-";
    }
    return (pairs.screened() ? "screened " : "")
        + ScheduleText.of(pairs.schedule(), pairs.obstacle());
  }

  /** Why some were measured as written, a sentence for each reason. */
  public static List<String> obstacles(Comparison comparison) {
    return ScheduleText.reasons(
        comparison.results().stream()
            .flatMap(change -> Stream.ofNullable(change.pairs()))
            .flatMap(pairs -> Stream.ofNullable(pairs.obstacle())));
  }

  /** The JVMs that the forks ran on, as a sentence without its full stop. */
  public static Optional<String> jvms(Comparison comparison) {
    String base = jvms(comparison, Change.Pairs::baseJvm);
    String head = jvms(comparison, Change.Pairs::headJvm);
    return base.isEmpty()
        ? Optional.empty()
        : Optional.of(
            base.equals(head)
                ? "Forks ran on " + base
                : "The base ran on " + base + ", the head on " + head);
  }

  private static String jvms(Comparison comparison, Function<Change.Pairs, @Nullable String> side) {
    List<Change.Pairs> all =
        comparison.results().stream().map(Change::pairs).filter(Objects::nonNull).toList();
    return all.stream()
        .map(side)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }
}
