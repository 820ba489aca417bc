/**
 * Internal: what runs in the JVMs that the harness starts, and the messages that they exchange.
 *
 * <p>The whole package is copied beside the jar under test. So it may use only the JDK and the
 * parts of JMH that every version from 1.21 on has. It also avoids lambdas, streams and string
 * concatenation before a benchmark has run, since their first use is a cost that a cold benchmark
 * must pay itself.
 */
@NullMarked
package knapbench.harness.fork.agent;

import org.jspecify.annotations.NullMarked;
