/**
 * Internal: what the algorithms share. It stores solutions, generates and evaluates offspring, and
 * selects survivors. It knows no algorithm by name.
 *
 * <p>All genes of a run are in one {@code int[]}, one row a packing. A row never changes once it is
 * evaluated and repaired: populations and the swarms' archives are lists of row numbers, and
 * unreferenced rows are reused.
 *
 * <p>Items are sorted from the best to the worst, so a row ends in zeros. Past 256 items, each row
 * has an extent at which those start, and the kernels stop there.
 */
@NullMarked
package knapbench.algorithm.engine;

import org.jspecify.annotations.NullMarked;
