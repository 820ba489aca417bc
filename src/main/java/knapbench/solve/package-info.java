/** Internal: one instance solved for a user, with default effort and a bound to judge it by. */
@NullMarked
package knapbench.solve;

import org.jspecify.annotations.NullMarked;
