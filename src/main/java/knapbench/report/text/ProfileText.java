package knapbench.report.text;

import java.util.ArrayList;
import java.util.List;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.profile.Difference;
import knapbench.harness.profile.Event;
import knapbench.harness.profile.Profile;
import knapbench.harness.profile.Profile.Part;

/** Profiles and their differences, as text. */
public final class ProfileText {
  private ProfileText() {}

  /** The phases, then the hot spots by method and by line. */
  public static String of(Profile profile, String operation) {
    String unit = profile.event().unit() + "/" + operation;
    String sampled =
        profile.event() == Event.CPU
            ? Numbers.count(profile.samples(), "sample")
            : Numbers.bytes((double) profile.samples()) + " sampled";
    String head =
        "%s\n%s %s in one fork; %s, sampler %s\n"
            .formatted(
                Escape.terminal(profile.benchmark().label()),
                Numbers.significant(profile.total()),
                unit,
                sampled,
                profile.sampler());
    if (!profile.settled()) {
      head += "The fork was still warming up. Repeat with a longer --warmup.\n";
    }
    if (profile.hasTooFewSamples()) {
      return head
          + "\nThat is too few for a table. Give it a longer --time, or a single shot more iterations.\n";
    }
    if (profile.samples() == 0) {
      return head
          + "\nNo allocation was seen in the benchmark; the total is that of the harness.\n";
    }
    List<String> sections = new ArrayList<>(List.of(head));
    if (!profile.phases().isEmpty()) {
      sections.add(parts("phase", unit, profile.phases()));
    }
    sections.add(parts("method", unit, profile.methods()));
    sections.add(parts("line", unit, profile.lines()));
    if (!profile.otherThreads().isEmpty()) {
      sections.add(parts("meanwhile on other threads", unit, profile.otherThreads()));
    }
    if (!profile.fixtures().isEmpty()) {
      sections.add(parts("untimed fixture", unit, profile.fixtures()));
    }
    if (!profile.otherThreads().isEmpty() || !profile.fixtures().isEmpty()) {
      sections.add(
          "Other threads and fixtures are no part of the score; their shares compare them with it.\n");
    }
    profile.notes().forEach(note -> sections.add(Escape.terminal(note) + "\n"));
    if (profile.compiled() != null) {
      sections.addAll(CompiledCodeText.sections(profile.compiled(), operation));
    }
    return String.join("\n", sections);
  }

  /** The phases and the methods, by falling size of their change. */
  public static String of(Difference difference, String operation) {
    Table methods = moves("method", difference.methods());
    Table first = difference.phases().isEmpty() ? methods : moves("phase", difference.phases());
    first.row(
        "total",
        Numbers.fixed(difference.before(), 1),
        Numbers.fixed(difference.after(), 1),
        change(difference.after() - difference.before()),
        "",
        "");
    return "before: %s\nafter:  %s\n\nIn %s/%s\n%s\n%s Each total is one fork's; to judge it, use gate.\n"
        .formatted(
            Escape.terminal(difference.base().label()),
            Escape.terminal(difference.head().label()),
            difference.event().unit(),
            operation,
            first.text()
                + (difference.phases().isEmpty() ? "" : "\n" + methods.text())
                + (difference.otherThreads().isEmpty()
                    ? ""
                    : "\n" + moves("on other threads", difference.otherThreads()).text()),
            difference
                .movedMost()
                .map(
                    move ->
                        "The share of "
                            + Escape.terminal(move.phase())
                            + (move.shareAfter() > move.shareBefore()
                                ? " grew most."
                                : " fell most."))
                .orElse(
                    "No "
                        + (difference.phases().isEmpty() ? "method" : "phase")
                        + "'s share moved by more than 2 points."));
  }

  private static Table moves(String kind, List<Difference.Move> moves) {
    Table table =
        new Table().left(kind).right("before", "after", "change", "share before", "share after");
    for (Difference.Move move : moves) {
      table.row(
          move.phase(),
          Numbers.fixed(move.before(), 1),
          Numbers.fixed(move.after(), 1),
          change(move.after() - move.before()),
          Numbers.percent(move.shareBefore()),
          Numbers.percent(move.shareAfter()));
    }
    return table;
  }

  private static String change(double change) {
    return (change >= 0.05 ? "+" : "") + Numbers.fixed(change, 1);
  }

  private static String parts(String kind, String unit, List<Part> parts) {
    Table table = new Table().left(kind).right(unit, "share");
    parts.forEach(
        part ->
            table.row(part.name(), Numbers.fixed(part.cost(), 1), Numbers.percent(part.share())));
    return table.text();
  }
}
