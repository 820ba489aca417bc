/** Internal: the view of a file of benchmarks. */
@NullMarked
package knapbench.view.bench;

import org.jspecify.annotations.NullMarked;
