package knapbench.benchmark.suite;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.harness.results.BenchmarkId;
import knapbench.problem.Catalogue;
import knapbench.problem.Instance;

/** What a report must know of knapbench's own benchmarks: their parameters, and what those mean. */
public final class OwnBenchmarks {
  public static final String ALGORITHM = "algorithm";
  public static final String INSTANCE = "instance";

  /** The threads that share one run. */
  public static final String SPLIT = "split";

  /**
   * The parameter that marks and names a baseline. A baseline is compared with every other result
   * whose method has the same name and that agrees with it on the parameters they share.
   */
  public static final String BASELINE = "baseline";

  /** Parameters that say what work is done, besides those that are sizes. */
  public static final Set<String> WORK = Set.of(INSTANCE, "shape", "metric", "crowding");

  /** Parameters that say what does the work. */
  public static final Set<String> IMPLEMENTATION = Set.of(ALGORITHM, "path", BASELINE);

  /** The usual settings in words, which a page states once instead of in every title. */
  public static final List<String> USUAL =
      List.of("population 400", "evaluations 10,000", "practical", "vector");

  private static final Pattern GENERATED = Pattern.compile("(.*-(\\d{1,9}))x(\\d{1,9})");

  /**
   * A generated instance's name, taken apart.
   *
   * @param stem the name without the knapsacks
   */
  public record Generated(String stem, int items, int knapsacks) {}

  private OwnBenchmarks() {}

  /** Whether a benchmark method's full name is that of one of ours. */
  public static boolean isOurs(String benchmark) {
    return benchmark.startsWith("knapbench.");
  }

  /** Whether a benchmark is one of ours. */
  public static boolean isOurs(BenchmarkId id) {
    return isOurs(id.benchmark());
  }

  /** Whether this times a peer or a plain version. */
  public static boolean isBaseline(BenchmarkId id) {
    return isOurs(id) && id.params().containsKey(BASELINE);
  }

  /** Whether this times a user's optimiser, inside one of our benchmarks. */
  public static boolean runsBlackBox(BenchmarkId id) {
    return isOurs(id) && AnyAlgorithm.isClassName(algorithm(id));
  }

  /** Whether this times whole searches, of which one operation is one evaluation. */
  public static boolean isWholeRun(BenchmarkId id) {
    return isOurs(id) && id.benchmark().endsWith(".run");
  }

  /** Whether this times our MOEO_WCD on one thread. */
  public static boolean isMainRun(BenchmarkId id) {
    return isWholeRun(id)
        && !isBaseline(id)
        && algorithm(id).equals("moeo-wcd")
        && id.threads() == 1
        && id.params().getOrDefault(SPLIT, "1").equals("1");
  }

  /** Whether this is random search, which shows what evaluation alone costs. */
  public static boolean isControl(BenchmarkId id) {
    return algorithm(id).equals("random");
  }

  /** Whether this runs the algorithm that the peers run. */
  public static boolean runsAsPeersDo(BenchmarkId id) {
    return algorithm(id).equals("nsga2");
  }

  /** Whether a parameter's values can be shown without its name. */
  public static boolean speaksForItself(String param) {
    return WORK.contains(param) || IMPLEMENTATION.contains(param) || param.equals("preset");
  }

  /** Whether a parameter that is a number says something other than a size. */
  public static boolean isNoSize(BenchmarkId id, String param) {
    return isOurs(id) && (param.equals("evaluations") || param.equals(SPLIT));
  }

  /**
   * A size, and what changes with it: suites scale the budget to keep the number of generations.
   */
  public static List<String> changingWith(BenchmarkId id, String size) {
    return isWholeRun(id) && size.equals("population")
        ? List.of(size, "evaluations")
        : List.of(size);
  }

  /** The algorithm's name, or "" for a benchmark that has none or is not ours. */
  public static String algorithm(BenchmarkId id) {
    return isOurs(id) ? id.params().getOrDefault(ALGORITHM, "") : "";
  }

  /** The instance's name, or "" for a benchmark that has none or is not ours. */
  public static String instance(BenchmarkId id) {
    return isOurs(id) ? id.params().getOrDefault(INSTANCE, "") : "";
  }

  /** The parts of the instance's name, if it is a generated one. */
  public static Optional<Generated> generated(BenchmarkId id) {
    Matcher name = GENERATED.matcher(instance(id));
    return name.matches()
        ? Optional.of(
            new Generated(
                name.group(1), Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3))))
        : Optional.empty();
  }

  /** The instance's items, if its name tells them. */
  public static OptionalInt items(BenchmarkId id) {
    return generated(id)
        .map(name -> OptionalInt.of(name.items()))
        .orElseGet(
            () ->
                Catalogue.PAPER.stream()
                    .filter(paper -> paper.name().equals(instance(id)))
                    .mapToInt(Instance::items)
                    .findFirst());
  }
}
