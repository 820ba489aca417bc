/** Internal: the view of a gate or a comparison. */
@NullMarked
package knapbench.view.gate;

import org.jspecify.annotations.NullMarked;
