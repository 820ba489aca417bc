/** Internal: JMH jars: building them, and reading them without running them. */
@NullMarked
package knapbench.harness.jar;

import org.jspecify.annotations.NullMarked;
