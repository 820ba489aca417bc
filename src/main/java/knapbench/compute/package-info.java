/**
 * What every kernel runs on: the scalar or vector path, random draws and worker threads. Only
 * {@link knapbench.compute.ComputePath} is API.
 *
 * <h2>The same bits everywhere</h2>
 *
 * <p>Every draw comes from xoroshiro128++, with a stream for each batch of eight children. A stream
 * seeds eight more generators for the draws of long rows, and those run side by side at any vector
 * width. Float kernels put one word or unit in each lane, and fuse no operation whose rounding
 * reaches a result, so the scalar and vector paths round alike.
 *
 * <h2>Why C2 of JDK 17 boxes vectors for good</h2>
 *
 * <ul>
 *   <li>Lost type speculations in the API's shared code count once for each inlined operation, and
 *       pass {@code PerMethodTrapLimit}. A JVM flag raises that.
 *   <li>While C2's queue is long, a kernel is first compiled without profiling, and then inlined
 *       with no types for its loop's vectors. {@code Tier3DelayOn} keeps profiling on.
 *   <li>A kernel is inlined deep into its caller. So kernels are called through {@code OutOfLine},
 *       or are too large to be inlined.
 *   <li>A long loop is compiled before its exit has a profile. So distances are summed 64 words at
 *       a time.
 *   <li>A kernel runs so seldom that C2 never gets to it. So rare cases are scalar.
 *   <li>An operation has no instruction on some CPU, such as {@code trueCount}, {@code firstTrue}
 *       and widening bytes to ints in one step on NEON. The kernels do without them.
 * </ul>
 */
@NullMarked
package knapbench.compute;

import org.jspecify.annotations.NullMarked;
