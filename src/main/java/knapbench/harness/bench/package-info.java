/**
 * Internal: plans a run of any project's benchmarks, measures it in turns, and stores, merges and
 * summarises the results.
 */
@NullMarked
package knapbench.harness.bench;

import org.jspecify.annotations.NullMarked;
