/**
 * Internal: a {@link knapbench.harness.round.ForkRound} is one fresh fork of each side, measured as
 * written or in turns. The checks that a benchmark must pass to take turns are here too.
 */
@NullMarked
package knapbench.harness.round;

import org.jspecify.annotations.NullMarked;
