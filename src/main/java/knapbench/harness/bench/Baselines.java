package knapbench.harness.bench;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;
import org.jspecify.annotations.Nullable;

/** The references for any project's benchmarks. A reference agrees with its subject in all else. */
public final class Baselines {
  /** The entries of a record's workload that name the user's jar and baseline. */
  public static final String JAR = "jar";

  public static final String BASELINE = "baseline";

  /** Each method against the fastest of its class. */
  private record Fastest() implements SuiteRules {
    @Override
    public Optional<String> against(BenchmarkId subject, BenchmarkId reference) {
      return Optional.of(reference.method())
          .filter(name -> !subject.equals(reference) && rivals(subject).equals(rivals(reference)));
    }

    @Override
    public List<JmhResult> references(List<JmhResult> all) {
      Map<List<?>, JmhResult> fastest = new LinkedHashMap<>();
      all.stream()
          .filter(result -> result.cost().mean() > 0)
          .sorted(Comparator.comparingDouble(result -> result.cost().mean()))
          .forEach(result -> fastest.putIfAbsent(rivals(result.id()), result));
      return List.copyOf(fastest.values());
    }

    private static List<?> rivals(BenchmarkId id) {
      return List.of(id.className(), id.mode(), id.threads(), id.params());
    }
  }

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
      return fits ? Optional.of(name + "=" + value) : Optional.empty();
    }
  }

  private Baselines() {}

  /**
   * The rules that a user's choice stands for.
   *
   * @param choice a method, {@code PARAM=VALUE}, or null for the fastest method of each class
   */
  public static SuiteRules of(@Nullable String choice) {
    if (choice == null) {
      return new Fastest();
    }
    String[] sides = choice.split("=", 2);
    return sides.length == 1 ? new Method(choice) : new Parameter(sides[0], sides[1]);
  }

  /** Refuses a choice that would give none of these benchmarks a ratio. */
  public static void requireUsed(String choice, Collection<BenchmarkId> ids) {
    SuiteRules rules = of(choice);
    if (ids.stream().noneMatch(a -> ids.stream().anyMatch(b -> rules.relates(a, b)))) {
      throw new BadInputException(
          ("--baseline %s gives no ratio: it must name a selected method or PARAM=VALUE, and another"
                  + " benchmark must agree with it in all else; --list shows the names")
              .formatted(choice));
    }
  }

  private static boolean runAlike(BenchmarkId a, BenchmarkId b) {
    return a.mode() == b.mode() && a.threads() == b.threads();
  }
}
