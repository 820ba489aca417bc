/** The knapsack problem: instances, the paper's nine, the generator, evaluation and repair. */
@NullMarked
package knapbench.problem;

import org.jspecify.annotations.NullMarked;
