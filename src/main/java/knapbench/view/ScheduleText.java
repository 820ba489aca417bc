package knapbench.view;

import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.results.Obstacle;
import knapbench.harness.results.Schedule;
import org.jspecify.annotations.Nullable;

/** The schedule of a result in words, for {@code bench} and {@code gate} alike. */
public final class ScheduleText {
  private ScheduleText() {}

  /** Such as "in turns" or "as written: waits". */
  public static String of(Schedule schedule, @Nullable Obstacle obstacle) {
    return words(schedule) + (obstacle == null ? "" : ": " + words(obstacle));
  }

  /** A sentence for each of these. */
  public static List<String> reasons(Stream<Obstacle> obstacles) {
    return obstacles
        .distinct()
        .sorted()
        .map(obstacle -> words(obstacle) + ": it took no turns, because " + obstacle.reason() + ".")
        .toList();
  }

  public static String words(Enum<?> constant) {
    return constant.toString().replace('-', ' ');
  }
}
