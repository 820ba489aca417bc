package knapbench.algorithm;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.algorithm.engine.EngineOptions;
import knapbench.algorithm.engine.Initialisation;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;

/**
 * What to run. Immutable: start from {@link #of} and change one thing at a time. The thread count
 * and the compute path affect speed only, never the result.
 *
 * @param algorithm the algorithm
 * @param preset the preset
 * @param population members of a generation
 * @param evaluations the budget; whole generations are run, and it is never exceeded
 * @param archive the most packings that the practical preset keeps, or 0 to size it automatically
 * @param variants departures from the preset
 * @param threads threads that share one run
 * @param path scalar or vector kernels
 */
public record Settings(
    Algorithm algorithm,
    Preset preset,
    int population,
    long evaluations,
    int archive,
    Set<Variant> variants,
    int threads,
    ComputePath path) {

  private static final int MAX_POPULATION = 20_000;
  private static final long MAX_GENES = 50_000_000;
  private static final int MAX_THREADS = 256;
  private static final int MAX_ARCHIVE = 10_000_000;
  private static final long MAX_ARCHIVED_GENES = 4_000_000_000L;

  /** Copies the variants. The numbers are checked together, by {@link #check}. */
  public Settings {
    Set<Variant> copy = EnumSet.noneOf(Variant.class);
    copy.addAll(variants);
    variants = Collections.unmodifiableSet(copy);
  }

  /** The practical preset, 400 members, 10,000 evaluations, one thread and the best path. */
  public static Settings of(Algorithm algorithm) {
    return new Settings(
        algorithm, Preset.PRACTICAL, 400, 10_000, 0, Set.of(), 1, ComputePath.best());
  }

  /** These settings with another preset. */
  public Settings withPreset(Preset preset) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** These settings with another population size. */
  public Settings withPopulation(int population) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** These settings with another budget. */
  public Settings withEvaluations(long evaluations) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** These settings with another bound on the archive. */
  public Settings withArchive(int archive) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** These settings with exactly these variants. */
  public Settings withVariants(Variant... variants) {
    Set<Variant> set = Set.copyOf(List.of(variants));
    return new Settings(algorithm, preset, population, evaluations, archive, set, threads, path);
  }

  /** These settings with another thread count. */
  public Settings withThreads(int threads) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** These settings on another compute path. */
  public Settings withPath(ComputePath path) {
    return new Settings(
        algorithm, preset, population, evaluations, archive, variants, threads, path);
  }

  /** The evaluations that a whole run makes: the budget rounded down to whole generations. */
  public long plannedEvaluations() {
    return evaluations - evaluations % population;
  }

  /**
   * Checks that these settings can run on an instance, without building anything.
   *
   * @throws BadInputException saying what is allowed
   */
  public void check(Instance instance) {
    check(instance, algorithm.toString());
  }

  /** The same, for an algorithm that is to be called by this name. */
  void check(Instance instance, String name) {
    within("population for " + name, population, algorithm.smallestPopulation(), MAX_POPULATION);
    within(
        "evaluations (at least one population)",
        evaluations,
        population,
        AnyAlgorithm.MAX_EVALUATIONS);
    within("threads", threads, 1, MAX_THREADS);
    within("archive (0 for automatic, or from 3)", archive, archive == 0 ? 0 : 3, MAX_ARCHIVE);
    within("population x items", (long) population * instance.items(), 1, MAX_GENES);
    within("archive x items", (long) archive * instance.items(), 0, MAX_ARCHIVED_GENES);
    // Squared distances between packings are 32-bit.
    long farthest = (long) instance.items() * instance.knapsacks() * instance.knapsacks();
    within("items x knapsacks^2", farthest, 1, Integer.MAX_VALUE - 1);
    if (variants.containsAll(Set.of(Variant.DROP_DUPLICATES, Variant.KEEP_DUPLICATES))) {
      throw new BadInputException("choose drop-duplicates or keep-duplicates, not both");
    }
  }

  /**
   * The most packings alive at once: the offspring, and every list that may refer to older ones.
   */
  int rows() {
    return (int) Math.min(evaluations, (long) algorithm.spec.rowsPerMember() * population);
  }

  /** The algorithm, preset and variants, resolved into choices. */
  EngineOptions engineOptions() {
    boolean practical = preset == Preset.PRACTICAL;
    boolean dropsDuplicates =
        variants.contains(Variant.DROP_DUPLICATES)
            || ((practical || algorithm.spec.dropsDuplicates())
                && !variants.contains(Variant.KEEP_DUPLICATES));
    return new EngineOptions(
        population,
        path,
        practical,
        practical ? algorithm.spec.practicalStart() : Initialisation.Method.UNIFORM,
        dropsDuplicates,
        variants.contains(Variant.RESET_MUTATION),
        variants.contains(Variant.KNAPSACK_LABELS),
        variants.contains(Variant.NEAREST_NEIGHBOURS),
        variants.contains(Variant.PLAIN_POOL));
  }

  private static void within(String what, long number, long least, long most) {
    if (number < least || number > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "%s must be from %,d to %,d, not %,d", what, least, most, number));
    }
  }
}
