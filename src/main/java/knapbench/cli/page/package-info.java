/** Internal: finds stored results, and has their pages written. */
@NullMarked
package knapbench.cli.page;

import org.jspecify.annotations.NullMarked;
