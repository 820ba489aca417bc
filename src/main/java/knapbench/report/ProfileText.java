package knapbench.report;

import java.util.List;
import knapbench.profile.Difference;
import knapbench.profile.Event;
import knapbench.profile.Profile;
import knapbench.profile.Profile.Part;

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
    if (profile.samples() == 0) {
      return head
          + "\nNo allocation was seen in the benchmark; the total is that of the harness.\n";
    }
    return String.join(
        "\n",
        head,
        parts("phase", unit, profile.phases()),
        parts("method", unit, profile.methods()),
        parts("line", unit, profile.lines()));
  }

  /** The phases, by falling size of their change. */
  public static String of(Difference difference, String operation) {
    Table table =
        new Table().left("phase").right("before", "after", "change", "share before", "share after");
    for (Difference.Move move : difference.phases()) {
      table.row(
          move.phase(),
          Numbers.fixed(move.before(), 1),
          Numbers.fixed(move.after(), 1),
          change(move.after() - move.before()),
          Numbers.percent(move.shareBefore()),
          Numbers.percent(move.shareAfter()));
    }
    table.row(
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
            table.text(),
            difference
                .grown()
                .map(move -> "The share of " + Escape.terminal(move.phase()) + " grew most.")
                .orElse("No phase's share grew by more than 2 points."));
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
