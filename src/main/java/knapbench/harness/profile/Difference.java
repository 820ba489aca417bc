package knapbench.harness.profile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;

/**
 * How the phases and the methods moved from one profile to another.
 *
 * @param before the base's total cost an operation, in the unit of the event
 * @param phases by falling size of the change in share; so are the {@code methods} that changed
 *     most, and those of {@code otherThreads}
 */
public record Difference(
    BenchmarkId base,
    BenchmarkId head,
    Event event,
    double before,
    double after,
    List<Move> phases,
    List<Move> methods,
    List<Move> otherThreads) {
  /** Shares in two profiles of the same code differ by about this much. */
  private static final double NOISE = 0.02;

  private static final int METHODS = 10;

  /**
   * One phase or method in both profiles: its cost an operation, and its share from 0 to 1.
   *
   * @param phase its name
   */
  public record Move(
      String phase, double before, double after, double shareBefore, double shareAfter) {
    /**
     * Its term of Jeffreys' divergence between the two profiles. Where one method changes, the
     * shares of the others move by as many points in all, but by a smaller factor.
     */
    double divergence() {
      return (shareAfter - shareBefore) * Math.log((shareAfter + NOISE) / (shareBefore + NOISE));
    }
  }

  /** Compares two profiles of the same event. */
  public static Difference of(Recording earlier, Recording later) {
    Profile base = earlier.profile();
    Profile head = later.profile();
    if (base.event() != head.event()) {
      throw new BadInputException(
          "cannot compare the events " + base.event() + " and " + head.event());
    }
    if (head.event() == Event.CPU && (base.hasTooFewSamples() || head.hasTooFewSamples())) {
      throw new BadInputException("a profile has too few samples to compare");
    }
    return new Difference(
        base.benchmark(),
        head.benchmark(),
        head.event(),
        base.total(),
        head.total(),
        moves(base, shares(base.phases()), head, shares(head.phases())).toList(),
        moves(base, earlier.methodShares(), head, later.methodShares()).limit(METHODS).toList(),
        moves(base, shares(base.otherThreads()), head, shares(head.otherThreads()))
            .limit(METHODS)
            .toList());
  }

  /**
   * The phases, or without any the methods, whose share grew beyond noise, the most first. Shares
   * decide, because one fork can be a tenth slower than another in every part alike.
   */
  public List<Move> grown() {
    return (phases.isEmpty() ? methods : phases)
        .stream()
            .filter(move -> move.shareAfter() - move.shareBefore() > NOISE)
            .sorted(Comparator.comparingDouble(move -> move.shareBefore() - move.shareAfter()))
            .toList();
  }

  /** The phase, or without any the method, whose share moved most, if that is beyond noise. */
  public Optional<Move> movedMost() {
    return (phases.isEmpty() ? methods : phases)
        .stream()
            .filter(move -> Math.abs(move.shareAfter() - move.shareBefore()) > NOISE)
            .findFirst();
  }

  /** What grew most on other threads, by more than noise and at least as fast as the score. */
  public Optional<Move> grownElsewhere() {
    return otherThreads.stream()
        .filter(
            move ->
                move.after() - move.before() > NOISE * before
                    && move.shareAfter() >= move.shareBefore() - NOISE)
        .max(Comparator.comparingDouble(move -> move.after() - move.before()));
  }

  private static Map<String, Double> shares(List<Profile.Part> parts) {
    return parts.stream()
        .collect(
            Collectors.toMap(
                part -> String.valueOf(part.name()),
                Profile.Part::share,
                Double::sum,
                LinkedHashMap::new));
  }

  private static Stream<Move> moves(
      Profile base, Map<String, Double> before, Profile head, Map<String, Double> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            name -> {
              double was = before.getOrDefault(name, 0.0);
              double is = after.getOrDefault(name, 0.0);
              return new Move(name, was * base.total(), is * head.total(), was, is);
            })
        .sorted(Comparator.comparingDouble(move -> -move.divergence()));
  }
}
