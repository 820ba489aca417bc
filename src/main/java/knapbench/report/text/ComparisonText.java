package knapbench.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.report.Escape;
import knapbench.report.Numbers;
import knapbench.report.Table;
import org.jspecify.annotations.Nullable;

/** The verdicts of {@code gate} and {@code compare}, for a terminal or a pull request. */
public final class ComparisonText {
  private static final String LEGEND =
      "Base and Head are times per operation, and a ratio above 1 is slower. Samples are forks a side.";

  private ComparisonText() {}

  /** The table, the remarks, and last the outcome, where the eye rests in a terminal. */
  public static String text(Comparison comparison) {
    String remarks = remarks(comparison, Escape::terminal, "");
    return Escape.terminal(sides(comparison))
        + "\n\n"
        + table(comparison, comparison.results()).text()
        + "\n"
        + LEGEND
        + "\n\n"
        + (remarks.isEmpty() ? "" : remarks + "\n")
        + headline(comparison)
        + "\n";
  }

  /** The outcome first, with the unchanged benchmarks folded away. */
  public static String markdown(Comparison comparison) {
    List<Change> unchanged =
        comparison.results().stream().filter(c -> c.verdict() == Verdict.UNCHANGED).toList();
    List<Change> others =
        comparison.results().stream().filter(c -> c.verdict() != Verdict.UNCHANGED).toList();
    List<String> blocks = new ArrayList<>();
    blocks.add("### " + headline(comparison) + "\n");
    blocks.add(Escape.markdown(sides(comparison)) + "\n");
    blocks.add(others.isEmpty() ? "" : table(comparison, others).markdown());
    blocks.add(remarks(comparison, Escape::markdown, "- "));
    if (!unchanged.isEmpty()) {
      blocks.add("<details><summary>" + unchanged.size() + " unchanged</summary>\n");
      blocks.add(table(comparison, unchanged).markdown());
      blocks.add("</details>\n");
    }
    Table pairs = PairsText.table(comparison, new ChangeNames(comparison)::brief);
    if (!pairs.isEmpty()) {
      blocks.add("<details><summary>Each pair, and what this run could detect</summary>\n");
      blocks.add(pairs.markdown());
      blocks.add(PairsText.LEGEND + "\n");
      blocks.add("</details>\n");
    }
    blocks.add(LEGEND + "\n");
    return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
  }

  /** One verdict in a sentence. */
  static String sentence(Change change) {
    String figures =
        change.ratio() == null
            ? ""
            : ", ratio "
                + ratio(change.ratio())
                + (change.low() == null ? "" : " (" + interval(change) + ")")
                + (change.baseNanosPerOp() == null ? "" : ", " + times(change) + " an operation");
    return change.verdict() + figures + (change.note().isEmpty() ? "" : ": " + change.note());
  }

  private static String headline(Comparison comparison) {
    String outcome =
        switch (comparison.outcome()) {
          case REGRESSED -> "Regression";
          case INCONCLUSIVE -> comparison.hasSetupProblem() ? "Not comparable" : "Inconclusive";
          default -> comparison.hasSetupProblem() ? "Nothing was compared" : "No regression";
        };
    return Arrays.stream(Verdict.values())
        .filter(verdict -> comparison.count(verdict) > 0)
        .map(verdict -> comparison.count(verdict) + " " + verdict)
        .reduce((list, next) -> list + ", " + next)
        .map(counts -> outcome + ": " + counts)
        .orElse(outcome + ": this shard has no benchmark");
  }

  private static String sides(Comparison comparison) {
    return "Base: %s. Head: %s. Threshold: %s.%s"
        .formatted(
            comparison.base(),
            comparison.head(),
            Numbers.percent(comparison.threshold()),
            PairsText.jvms(comparison).map(jvms -> " " + jvms + ".").orElse(""));
  }

  private static Table table(Comparison comparison, List<Change> changes) {
    boolean allocation = changes.stream().anyMatch(change -> change.headBytesPerOp() != null);
    ChangeNames names = new ChangeNames(comparison);
    Table table =
        new Table()
            .left("Benchmark", "Verdict")
            .right("Ratio", "95% interval", "Base", "Head", "Samples");
    if (allocation) {
      table.right("Base B/op", "Head B/op");
    }
    for (Change change : changes) {
      List<Object> cells = new ArrayList<>(List.of(names.brief(change), change.verdict()));
      cells.addAll(List.of(ratio(change.ratio()), interval(change)));
      cells.addAll(List.of(time(change.baseNanosPerOp()), time(change.headNanosPerOp())));
      cells.add(samples(change));
      if (allocation) {
        cells.addAll(List.of(bytes(change.baseBytesPerOp()), bytes(change.headBytesPerOp())));
      }
      table.row(cells);
    }
    return table;
  }

  /** A remark that many benchmarks share is made once. */
  private static String remarks(
      Comparison comparison, UnaryOperator<String> escape, String bullet) {
    ChangeNames names = new ChangeNames(comparison);
    StringBuilder text = new StringBuilder();
    for (String note : comparison.results().stream().map(Change::note).distinct().toList()) {
      List<Change> noted =
          comparison.results().stream().filter(c -> c.note().equals(note)).toList();
      boolean many = noted.size() > 3 && noted.get(0).verdict() != Verdict.REGRESSED;
      List<String> subjects =
          many ? List.of(noted.size() + " benchmarks") : noted.stream().map(names::brief).toList();
      for (String subject : note.isEmpty() ? List.<String>of() : subjects) {
        text.append(bullet).append(escape.apply(subject + ": " + note)).append('\n');
      }
    }
    names.omitted().forEach(line -> text.append(bullet).append(escape.apply(line)).append('\n'));
    return text.toString();
  }

  private static String samples(Change change) {
    return change.samples() == 0
        ? "-"
        : change.samples()
            + (change.moreSamples() == null
                ? ""
                : ", needs about " + change.moreSamples() + " more");
  }

  private static String interval(Change change) {
    return change.low() == null ? "-" : ratio(change.low()) + " to " + ratio(change.high());
  }

  static String ratio(@Nullable Double ratio) {
    return ratio == null
        ? "-"
        : ratio < 0.1 || ratio >= 100 ? Numbers.significant(ratio) : Numbers.fixed(ratio, 3);
  }

  /** Both sides' times: 31.2 ns to 45.0 ns. */
  public static String times(Change change) {
    return time(change.baseNanosPerOp()) + " to " + time(change.headNanosPerOp());
  }

  /** The time of an operation, or a dash. */
  public static String time(@Nullable Double nanos) {
    return Numbers.nanos(nanos == null ? Double.NaN : nanos);
  }

  private static String bytes(@Nullable Double bytes) {
    return bytes == null ? "-" : Numbers.fixed(bytes, bytes < 10 ? 3 : 0);
  }
}
