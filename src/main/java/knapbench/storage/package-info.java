/** Internal: writing files so that nothing is lost, and the JSON that they hold. */
@NullMarked
package knapbench.storage;

import org.jspecify.annotations.NullMarked;
