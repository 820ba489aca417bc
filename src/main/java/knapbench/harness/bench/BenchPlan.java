package knapbench.harness.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.harness.Shard;
import knapbench.harness.jar.Selection;

/** The cases to measure, in order, and the rules that relate them. Immutable. */
public record BenchPlan(List<BenchCase> cases, SuiteRules rules) {
  /** The most cases that a plan may have. */
  public static final int MOST_CASES = 2_000;

  /** Copies the list. */
  public BenchPlan {
    cases = List.copyOf(cases);
  }

  /** The cases whose labels a selection includes; at least one. */
  public BenchPlan matching(Selection selection) {
    List<BenchCase> found =
        cases.stream().filter(c -> selection.includes(c.id().label(), List.of())).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          "no benchmark matches " + selection.inWords() + "; --list shows the names");
    }
    return new BenchPlan(found, rules);
  }

  /** The same cases with what a user has chosen in place of their own values. */
  public BenchPlan chosen(
      Optional<Integer> forks, Optional<Duration> warmup, Optional<Duration> time) {
    return new BenchPlan(
        cases.stream()
            .map(
                c ->
                    new BenchCase(
                        c.fork().with(c.fork().timing().chosen(warmup, time)),
                        forks.orElse(c.forks())))
            .toList(),
        rules);
  }

  /**
   * One of several parts of about equal length, which may be empty. Cases that are compared with
   * each other share a part, since a ratio across machines means nothing.
   */
  public BenchPlan shard(Shard shard) {
    List<List<BenchCase>> parts = new ArrayList<>();
    for (List<BenchCase> family : families()) {
      if (parts.size() < shard.count()) {
        parts.add(new ArrayList<>(family));
      } else {
        Collections.min(parts, Comparator.comparing(BenchPlan::expected)).addAll(family);
      }
    }
    List<BenchCase> own = shard.index() <= parts.size() ? parts.get(shard.index() - 1) : List.of();
    return new BenchPlan(cases.stream().filter(own::contains).toList(), rules);
  }

  /** About how long the plan takes. */
  public Duration expected() {
    return expected(cases);
  }

  /** The forks of all cases. */
  public int forks() {
    return cases.stream().mapToInt(BenchCase::forks).sum();
  }

  /** The sets of cases that ratios link. */
  List<List<BenchCase>> families() {
    List<List<BenchCase>> families = new ArrayList<>();
    Set<BenchCase> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (BenchCase first : cases) {
      List<BenchCase> family = new ArrayList<>(placed.add(first) ? List.of(first) : List.of());
      for (int member = 0; member < family.size(); member++) {
        for (BenchCase other : cases) {
          if (!placed.contains(other) && rules.relates(family.get(member).id(), other.id())) {
            placed.add(other);
            family.add(other);
          }
        }
      }
      if (!family.isEmpty()) {
        families.add(family);
      }
    }
    return families;
  }

  private static Duration expected(List<BenchCase> cases) {
    return cases.stream().map(BenchCase::expected).reduce(Duration.ZERO, Duration::plus);
  }
}
