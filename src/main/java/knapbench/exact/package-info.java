/** Internal: exact fronts, the optimal packings on them, and bounds where neither is in reach. */
@NullMarked
package knapbench.exact;

import org.jspecify.annotations.NullMarked;
