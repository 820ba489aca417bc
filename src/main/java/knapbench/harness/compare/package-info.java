/** Internal: verdicts from two stored runs. */
@NullMarked
package knapbench.harness.compare;

import org.jspecify.annotations.NullMarked;
