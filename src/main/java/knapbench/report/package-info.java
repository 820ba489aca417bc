/** Internal: terminal tables, Markdown and HTML. It draws results and never computes them. */
@NullMarked
package knapbench.report;

import org.jspecify.annotations.NullMarked;
