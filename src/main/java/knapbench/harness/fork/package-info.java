/**
 * Internal: the one driver of JMH forks. {@link knapbench.harness.fork.Forks} starts a {@link
 * knapbench.harness.fork.Fork}, which makes an iteration at a time and is parked between them.
 */
@NullMarked
package knapbench.harness.fork;

import org.jspecify.annotations.NullMarked;
