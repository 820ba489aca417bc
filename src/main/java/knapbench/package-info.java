/**
 * Allocation-free kernels for the bi-objective multiple knapsack problem: little weight, much
 * value.
 *
 * <p>An {@link knapbench.problem.Instance} holds weights, values and capacities, and a {@link
 * knapbench.algorithm.Search} finds the best packings at every total weight:
 *
 * <pre>{@code
 * Instance trip = Instance.of("trip", new long[] {5, 3, 4}, new long[] {10, 8, 6}, new long[] {5, 3});
 * try (Search search = Search.of(trip, Settings.of(Algorithm.MOEO_WCD))) {
 *   Front front = search.run(42);
 *   front.points().forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A search allocates when it is made, and can then be stepped through any number of runs for
 * nothing. The same seed gives the same result on every machine:
 *
 * <pre>{@code
 * try (Search search = Search.of(Instance.named("Q1"), Settings.of(Algorithm.NSGA2))) {
 *   search.reset(7);
 *   while (search.step()) {
 *     System.out.println(search.evaluations());
 *   }
 * }
 * }</pre>
 *
 * <p>{@link knapbench.pareto.NonDominatedSorter} and {@link knapbench.pareto.ObjectiveCrowding}
 * know nothing of knapsacks, and work on your own arrays:
 *
 * <pre>{@code
 * int[] ranks = new int[3];
 * new NonDominatedSorter(3).rank(new long[] {1, 5, 6}, new long[] {5, 1, 6}, 3, ranks);
 * System.out.println(Arrays.toString(ranks)); // [0, 0, 1]
 * }</pre>
 *
 * <p>Impossible instances and settings throw {@link knapbench.BadInputException}. A class or
 * package whose comment starts with "Internal" is not API, and may change in any release.
 */
@NullMarked
package knapbench;

import org.jspecify.annotations.NullMarked;
