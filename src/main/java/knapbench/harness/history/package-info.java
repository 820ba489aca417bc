/** Internal: stored runs in the order of their commits, and the lasting shifts among them. */
@NullMarked
package knapbench.harness.history;

import org.jspecify.annotations.NullMarked;
