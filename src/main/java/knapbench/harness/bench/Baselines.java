package knapbench.harness.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;
import org.jspecify.annotations.Nullable;

/** The references for any project's benchmarks. A reference agrees with its subject in all else. */
public final class Baselines {
  /** The entries of a record's workload that name the user's jar and baseline. */
  public static final String JAR = "jar";

  public static final String BASELINE = "baseline";

  /** A bare name serves its own class; one with its class serves all. It may lack a parameter. */
  private record Method(String name) implements SuiteRules {
    @Override
    public Optional<String> against(BenchmarkId subject, BenchmarkId reference) {
      boolean fits =
          names(reference)
              && !names(subject)
              && (name.contains(".") || subject.className().equals(reference.className()))
              && runAlike(subject, reference)
              && subject.params().entrySet().containsAll(reference.params().entrySet());
      return fits ? Optional.of(name) : Optional.empty();
    }

    @Override
    public List<Speedup> speedups(List<JmhResult> results) {
      return Speedup.among(
          results, results.stream().filter(result -> names(result.id())).toList(), this);
    }

    @Override
    public Optional<String> choice() {
      return Optional.of(name);
    }

    private boolean names(BenchmarkId id) {
      return ("." + id.benchmark()).endsWith("." + name);
    }
  }

  private record Parameter(String name, String value) implements SuiteRules {
    @Override
    public Optional<String> against(BenchmarkId subject, BenchmarkId reference) {
      Map<String, String> wanted = new HashMap<>(subject.params());
      String own = wanted.put(name, value);
      boolean fits =
          own != null
              && !own.equals(value)
              && wanted.equals(reference.params())
              && subject.benchmark().equals(reference.benchmark())
              && runAlike(subject, reference);
      return fits ? choice() : Optional.empty();
    }

    @Override
    public List<Speedup> speedups(List<JmhResult> results) {
      Map<BenchmarkId, JmhResult> byId = new HashMap<>();
      results.forEach(result -> byId.put(result.id(), result));
      List<Speedup> speedups = new ArrayList<>();
      for (JmhResult subject : results) {
        BenchmarkId id = subject.id();
        Map<String, String> wanted = new HashMap<>(id.params());
        wanted.put(name, value);
        JmhResult reference =
            byId.get(new BenchmarkId(id.benchmark(), id.mode(), id.threads(), wanted));
        speedups.addAll(
            Speedup.among(List.of(subject), Stream.ofNullable(reference).toList(), this));
      }
      return speedups;
    }

    @Override
    public Optional<String> choice() {
      return Optional.of(name + "=" + value);
    }
  }

  private Baselines() {}

  /**
   * The rules that a user's choice stands for.
   *
   * @param choice a method, {@code PARAM=VALUE}, or null for the fastest of the {@link
   *     Alternatives}
   */
  public static SuiteRules of(@Nullable String choice) {
    if (choice == null) {
      return new Alternatives();
    }
    String[] sides = choice.split("=", 2);
    return sides.length == 1 ? new Method(choice) : new Parameter(sides[0], sides[1]);
  }

  /** Refuses a choice that would give none of these benchmarks a ratio. */
  public static void requireUsed(String choice, Collection<BenchmarkId> ids) {
    SuiteRules rules = of(choice);
    if (ids.stream().noneMatch(a -> ids.stream().anyMatch(b -> rules.relates(a, b)))) {
      throw unused(choice);
    }
  }

  /** The error for a choice that gives no ratio. */
  public static BadInputException unused(String choice) {
    return new BadInputException(
        ("--baseline %s gives no ratio: it must name a method or PARAM=VALUE among the benchmarks, and another"
                + " must agree with it in all else")
            .formatted(choice));
  }

  private static boolean runAlike(BenchmarkId a, BenchmarkId b) {
    return a.mode() == b.mode() && a.threads() == b.threads();
  }
}
