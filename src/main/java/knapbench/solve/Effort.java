package knapbench.solve;

import knapbench.algorithm.Settings;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;

/** How hard {@code solve} works when the user does not say. It depends on sizes, never on time. */
public final class Effort {
  private static final int POPULATION = 400;
  private static final int SMALL_POPULATION = 100;
  private static final long LEAST_EVALUATIONS = 10_000;
  private static final long EVALUATIONS_AN_ITEM = 1_000;

  /** Evaluations times items at which the budget stops growing in step with the items. */
  private static final long MOST_GENES = 100_000_000;

  /** Evaluations times items below which a run is over before vector code has been compiled. */
  private static final long VECTOR_GENES = 20_000_000;

  private Effort() {}

  /** The default population. */
  public static int population(Instance instance) {
    return instance.items() <= 20 ? POPULATION : SMALL_POPULATION;
  }

  /** The default budget, which is at least ten generations. */
  public static long evaluations(Instance instance, int population) {
    long items = instance.items();
    long budget = Math.min(EVALUATIONS_AN_ITEM * items, MOST_GENES / items);
    return Math.max(Math.max(LEAST_EVALUATIONS, budget), 10L * population);
  }

  /** The path that finishes this run sooner in a fresh JVM. Both give the same result. */
  public static ComputePath path(Instance instance, Settings settings) {
    return settings.evaluations() < VECTOR_GENES / instance.items()
        ? ComputePath.SCALAR
        : ComputePath.best();
  }
}
