package knapbench.profile;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import knapbench.BadInputException;
import knapbench.results.BenchmarkId;

/**
 * How the phases moved from one profile to another.
 *
 * @param before the base's total cost an operation, in the unit of the event
 * @param phases by falling size of the change in cost
 */
public record Difference(
    BenchmarkId base,
    BenchmarkId head,
    Event event,
    double before,
    double after,
    List<Move> phases) {
  /** Shares in two profiles of the same code differ by about this much. */
  private static final double NOISE = 0.02;

  /** One phase in both profiles: its cost an operation, and its share from 0 to 1. */
  public record Move(
      String phase, double before, double after, double shareBefore, double shareAfter) {}

  /** Compares two profiles of the same event. */
  public static Difference of(Profile base, Profile head) {
    if (base.event() != head.event()) {
      throw new BadInputException(
          "cannot compare the events " + base.event() + " and " + head.event());
    }
    List<Move> moves =
        head.phases().stream()
            .map(phase -> move(base, phase))
            .sorted(Comparator.comparingDouble(move -> -Math.abs(move.after() - move.before())))
            .toList();
    return new Difference(
        base.benchmark(), head.benchmark(), head.event(), base.total(), head.total(), moves);
  }

  /**
   * Profiles one benchmark in each of two JMH jars, one after the other, in about 20 seconds.
   *
   * @throws BadInputException if either run fails
   */
  public static Difference measure(Path baseJar, Path headJar, BenchmarkId benchmark) {
    Profiler profiler = Profiler.of(Event.CPU);
    return of(
        profiler.record(baseJar.toString(), benchmark).profile(),
        profiler.record(headJar.toString(), benchmark).profile());
  }

  /**
   * The phase whose share grew most, unless none grew beyond noise. Shares decide, because one fork
   * can be a tenth slower than another in every phase alike.
   */
  public Optional<Move> grown() {
    return phases.stream()
        .filter(move -> move.shareAfter() - move.shareBefore() > NOISE)
        .max(Comparator.comparingDouble(move -> move.shareAfter() - move.shareBefore()));
  }

  private static Move move(Profile base, Profile.Part after) {
    Profile.Part before =
        base.phases().stream()
            .filter(phase -> after.name().equals(phase.name()))
            .findFirst()
            .orElse(new Profile.Part(after.name(), 0, 0));
    return new Move(after.name(), before.cost(), after.cost(), before.share(), after.share());
  }
}
