/** Internal: the JMH classes and the suites that list them, nothing else. */
@NullMarked
package knapbench.benchmark;

import org.jspecify.annotations.NullMarked;
