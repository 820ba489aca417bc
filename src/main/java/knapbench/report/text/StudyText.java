package knapbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import knapbench.study.StudySummary;
import knapbench.view.study.StudyHeadline;
import knapbench.view.study.StudyView;
import knapbench.view.study.TestTables;

/** A study for the terminal: the main measures and the rank tests. Its files hold the rest. */
public final class StudyText {
  private StudyText() {}

  public static String of(StudySummary summary) {
    List<String> sections = new ArrayList<>();
    sections.add(
        BenchText.lines(
            Stream.concat(
                Stream.of(StudyView.protocol(summary.protocol()), StudyView.START),
                StudyView.warnings(summary).stream())));
    for (StudySummary.PresetResults preset : summary.presets()) {
      Stream.of(
              StudyView.means(preset),
              StudyView.effort(summary.protocol(), preset),
              TestTables.of(preset))
          .flatMap(List::stream)
          .forEach(
              one ->
                  sections.add(
                      BenchText.titled("[" + preset.preset() + "] " + one.title(), one.table())));
    }
    sections.add(BenchText.lines(Stream.of(StudyHeadline.of(summary))));
    sections.removeIf(String::isEmpty);
    return String.join("\n", sections);
  }
}
