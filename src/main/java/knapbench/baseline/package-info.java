/**
 * Internal: textbook versions of the kernels. Benchmarks measure against them, and tests hold the
 * kernels equal to them.
 */
@NullMarked
package knapbench.baseline;

import org.jspecify.annotations.NullMarked;
