/** Internal: the reporters. They draw results and views, read no folders and know no suite. */
@NullMarked
package knapbench.report;

import org.jspecify.annotations.NullMarked;
