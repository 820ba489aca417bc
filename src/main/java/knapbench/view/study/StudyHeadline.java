package knapbench.view.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.study.StudySummary;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;

/** The one sentence that sums up a study. It names a winner only where the tests bear that out. */
public final class StudyHeadline {
  private static final int MOST_NAMED = 3;

  private StudyHeadline() {}

  /** The sentence, without a full stop. */
  public static String of(StudySummary summary) {
    return "By hypervolume after "
        + summary.protocol().budget()
        + ", "
        + Groups.by(summary.presets(), StudyHeadline::finding).entrySet().stream()
            .map(
                same ->
                    same.getKey()
                        + (same.getValue().size() > 1
                            ? " in both presets"
                            : " in the " + same.getValue().get(0).preset() + " preset"))
            .collect(Collectors.joining("; "));
  }

  /** What the tests of one instance allow one to say. */
  static String outcome(InstanceResults instance) {
    List<String> unbeaten = instance.unbeaten();
    return instance
        .winner()
        .map(winner -> winner + " wins")
        .orElse(
            unbeaten.size() > MOST_NAMED
                ? unbeaten.size() + " algorithms are unbeaten"
                : String.join(" and ", unbeaten)
                    + (unbeaten.size() == 1 ? " is" : " are")
                    + " unbeaten");
  }

  private static String finding(PresetResults preset) {
    InstanceResults first = preset.instances().get(0);
    if (first.tests().isEmpty()) {
      StudySummary.AlgorithmResults best =
          Collections.max(
              first.algorithms(), Comparator.comparingDouble(own -> own.end().hypervolume()));
      return "%s reaches a mean of %s on %s"
          .formatted(
              best.algorithm(), Numbers.fixed(best.end().hypervolume(), 0), first.instance());
    }
    if (preset.instances().size() == 1) {
      return (first.winner().isPresent() ? outcome(first) : "there is no significant winner")
          + " on "
          + first.instance();
    }
    List<String> winners =
        preset.instances().stream().flatMap(instance -> instance.winner().stream()).toList();
    String all = Numbers.count(preset.instances().size(), "instance");
    return winners.isEmpty()
        ? "there is no significant winner on any of " + all
        : Groups.by(winners, name -> name).values().stream()
                .sorted(Comparator.comparingInt(wins -> -wins.size()))
                .limit(MOST_NAMED)
                .map(wins -> wins.get(0) + " wins " + wins.size())
                .collect(Collectors.joining(" and "))
            + " of "
            + all;
  }
}
