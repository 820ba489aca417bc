/**
 * Ranking, crowding, distances, the archive and indicators for two minimised objectives. Knows
 * nothing of knapsacks.
 */
@NullMarked
package knapbench.pareto;

import org.jspecify.annotations.NullMarked;
