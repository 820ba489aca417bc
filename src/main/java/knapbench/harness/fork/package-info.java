/**
 * Internal: the one driver of JMH forks. A {@link knapbench.harness.fork.Launcher} starts a {@link
 * knapbench.harness.fork.Fork}, which warms up and is parked. A {@link
 * knapbench.harness.fork.Schedule} then measures the parked forks.
 */
@NullMarked
package knapbench.harness.fork;

import org.jspecify.annotations.NullMarked;
