/** Internal: measures a pair of forks, one of each side. */
@NullMarked
package knapbench.harness.gate.fork;

import org.jspecify.annotations.NullMarked;
