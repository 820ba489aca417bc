/**
 * What every kernel runs on: the scalar or vector path, random draws and worker threads. Only
 * {@link knapbench.compute.ComputePath} is API.
 */
@NullMarked
package knapbench.compute;

import org.jspecify.annotations.NullMarked;
