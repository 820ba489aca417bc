package knapbench.view.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The verdicts of {@code gate} and {@code compare} in words and tables. */
public final class ComparisonView {
  public static final String LEGEND =
      "Base and Head are times per operation, and a ratio above 1 is slower. Samples are forks a side.";

  private ComparisonView() {}

  /** One verdict in a sentence. */
  public static String sentence(Change change) {
    String figures =
        !hasRatio(change)
            ? ""
            : ", ratio "
                + ratio(change.ratio())
                + (change.low() == null ? "" : " (" + interval(change) + ")")
                + (change.baseNanosPerOp() == null ? "" : ", " + times(change) + " an operation");
    return change.verdict() + figures + (change.note().isEmpty() ? "" : ": " + change.note());
  }

  public static String headline(Comparison comparison) {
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
        .map(counts -> outcome + ": " + counts + worst(comparison))
        .orElse(outcome + ": this shard has no benchmark");
  }

  private static String worst(Comparison comparison) {
    if (comparison.outcome() != Verdict.REGRESSED) {
      return "";
    }
    Change change = comparison.results().get(0);
    String how =
        change.cause() == Cause.TIME
            ? " takes "
                + Numbers.percent(Objects.requireNonNullElse(change.ratio(), 1.0) - 1)
                + " longer"
            : change.cause() == Cause.ALLOCATION ? " allocates more" : " crashed";
    return ". " + new ChangeNames(comparison).brief(change) + how;
  }

  public static String sides(Comparison comparison) {
    return "Base: %s. Head: %s. Threshold: %s.%s"
        .formatted(
            comparison.base(),
            comparison.head(),
            Numbers.percent(comparison.threshold())
                + comparison.exceptions().stream()
                    .map(
                        rule -> ", " + Numbers.percent(rule.threshold()) + " for " + rule.pattern())
                    .collect(Collectors.joining()),
            PairsText.jvms(comparison).map(jvms -> " " + jvms + ".").orElse(""));
  }

  public static Table table(Comparison comparison, List<Change> changes) {
    boolean allocation = changes.stream().anyMatch(change -> change.headBytesPerOp() != null);
    ChangeNames names = new ChangeNames(comparison);
    Table table =
        new Table()
            .left("Benchmark", "Verdict")
            .right("Ratio", "95% interval", "Base", "Head", "Samples");
    if (allocation) {
      table.right("Base B/op", "Head B/op");
    }
    boolean hasPairs = changes.stream().anyMatch(change -> change.pairs() != null);
    if (hasPairs) {
      table.left("Schedule");
    }
    for (Change change : changes) {
      List<Object> cells = new ArrayList<>(List.of(names.brief(change), change.verdict()));
      cells.addAll(
          hasRatio(change) ? List.of(ratio(change.ratio()), interval(change)) : List.of("-", "-"));
      cells.addAll(List.of(time(change.baseNanosPerOp()), time(change.headNanosPerOp())));
      cells.add(samples(change));
      if (allocation) {
        cells.addAll(List.of(bytes(change.baseBytesPerOp()), bytes(change.headBytesPerOp())));
      }
      if (hasPairs) {
        cells.add(PairsText.schedule(change));
      }
      table.row(cells);
    }
    return table;
  }

  /** Identical code is passed on its classes, and its one or two pairs say nothing of a ratio. */
  public static boolean hasRatio(Change change) {
    return change.ratio() != null && change.cause() != Cause.IDENTICAL;
  }

  /** A remark that many benchmarks share is made once. */
  public static List<String> remarks(Comparison comparison) {
    ChangeNames names = new ChangeNames(comparison);
    List<String> lines = new ArrayList<>();
    for (List<Change> noted : Groups.by(comparison.results(), Change::note).values()) {
      String note = noted.get(0).note();
      boolean many = noted.size() > 3 && noted.get(0).verdict() != Verdict.REGRESSED;
      List<String> subjects =
          many ? List.of(noted.size() + " benchmarks") : noted.stream().map(names::brief).toList();
      for (String subject : note.isEmpty() ? List.<String>of() : subjects) {
        lines.add(subject + ": " + note);
      }
    }
    lines.addAll(PairsText.obstacles(comparison));
    lines.addAll(names.omitted());
    return lines;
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

  public static String ratio(@Nullable Double ratio) {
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
