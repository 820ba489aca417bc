/** Internal: repeated runs of the algorithms, and the statistics of their quality. */
@NullMarked
package knapbench.study;

import org.jspecify.annotations.NullMarked;
