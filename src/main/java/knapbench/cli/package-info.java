/** Internal: the commands. They parse and delegate. */
@NullMarked
package knapbench.cli;

import org.jspecify.annotations.NullMarked;
