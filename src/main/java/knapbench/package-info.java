/** Allocation-free kernels for the bi-objective multiple knapsack problem, and their benchmarks. */
@NullMarked
package knapbench;

import org.jspecify.annotations.NullMarked;
