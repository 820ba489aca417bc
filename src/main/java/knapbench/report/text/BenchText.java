package knapbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.format.Escape;
import knapbench.format.Table;
import knapbench.view.bench.BenchView;

/** The results of {@code bench} for a terminal. The headline comes last, where the eye rests. */
public final class BenchText {
  private BenchText() {}

  public static String of(BenchView view) {
    List<String> sections = new ArrayList<>();
    view.machine().ifPresent(machine -> sections.add(lines(Stream.of(machine))));
    view.results().forEach(results -> sections.add(titled(results.title(), results.table())));
    sections.add(titled(BenchView.GROWTH, view.growth()));
    sections.add(titled(BenchView.RANKINGS, view.rankings()));
    sections.add(
        lines(
            Stream.of(view.warnings(), view.notes(), List.of("Saved to " + view.summary().file()))
                .flatMap(List::stream)));
    sections.add(lines(Stream.of(view.headline())));
    sections.removeIf(String::isEmpty);
    return String.join("\n", sections);
  }

  /** Nothing for a table without rows. */
  static String titled(String title, Table table) {
    return table.isEmpty() ? "" : lines(Stream.of(title)) + table.text();
  }

  static String lines(Stream<String> lines) {
    return lines.map(line -> Escape.terminal(line) + "\n").collect(Collectors.joining());
  }
}
