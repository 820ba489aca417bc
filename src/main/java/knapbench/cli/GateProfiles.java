package knapbench.cli;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.StoppedException;
import knapbench.benchmark.suite.Phase;
import knapbench.format.Numbers;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.jar.Sides;
import knapbench.harness.profile.Difference;
import knapbench.harness.profile.Event;
import knapbench.harness.profile.Profiler;
import knapbench.harness.profile.Recording;
import knapbench.harness.profile.Sampler;
import knapbench.harness.results.BenchmarkId;

/** Adds to a gate's regressions what grew, and a flame graph, from a profile of each side. */
final class GateProfiles {
  /**
   * So many of the worst are profiled although the budget is spent. One cause seldom needs more.
   */
  private static final int ALWAYS_PROFILED = 3;

  private static final int MOST_METHODS = 3;
  private static final Duration EACH = Duration.ofSeconds(15);

  private GateProfiles() {}

  /** Profiles the worst, and as many more as fit in what is left of the budget. */
  static Comparison added(
      Comparison comparison, Function<Change, Sides> sides, Duration left, Progress progress) {
    List<Change> profiled =
        comparison.results().stream()
            .filter(
                change -> change.verdict() == Verdict.REGRESSED && change.cause() != Cause.CRASH)
            .limit(Math.max(ALWAYS_PROFILED, left.dividedBy(EACH)))
            .toList();
    return comparison.map(
        change ->
            profiled.contains(change) ? profiled(change, sides.apply(change), progress) : change);
  }

  /** The verdict stands without a profile, so one that fails is only remarked on. */
  private static Change profiled(Change change, Sides sides, Progress progress) {
    BenchmarkId id = change.id();
    Event event = change.cause() == Cause.ALLOCATION ? Event.ALLOC : Event.CPU;
    progress.note("gate: profiling " + id.label());
    // The member of a group runs only with its group.
    BenchmarkId whole =
        new BenchmarkId(
            id.benchmark().replaceFirst(":.*", ""), id.mode(), id.threads(), id.params());
    Profiler profiler =
        new Profiler(event, Sampler.ASYNC, Duration.ofSeconds(2), Duration.ofSeconds(3), Set.of());
    try {
      Recording base = profiler.record(sides.base(), whole, Phase.of(id));
      Recording head = profiler.record(sides.head(), whole, Phase.of(id));
      return change.noting(growth(Difference.of(base, head))).showing(head.flameSince(base));
    } catch (BadInputException | StoppedException e) {
      return change.noting("no profile: " + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
    }
  }

  private static String growth(Difference difference) {
    Event event = difference.event();
    boolean byMethod = difference.phases().isEmpty();
    Stream<String> elsewhere =
        difference.grownElsewhere().stream()
            .map(
                move ->
                    "on other threads %s grew from %s to %s an operation"
                        .formatted(
                            move.phase(),
                            Numbers.nanos(move.before()),
                            Numbers.nanos(move.after())));
    Stream<String> own =
        difference.grown().stream()
            .limit(byMethod ? MOST_METHODS : 1)
            .map(
                move ->
                    "%s grew from %s to %s of the %s"
                        .formatted(
                            move.phase(),
                            Numbers.percent(move.shareBefore()),
                            Numbers.percent(move.shareAfter()),
                            event == Event.CPU ? "time" : "bytes"));
    return Stream.concat(own, elsewhere)
        .reduce((list, next) -> list + ", " + next)
        .orElse("each " + (byMethod ? "method" : "phase") + " kept its share of the profile");
  }
}
