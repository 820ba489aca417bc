/** Internal: numbers, tables and users' text, written for a terminal, Markdown or HTML. */
@NullMarked
package knapbench.format;

import org.jspecify.annotations.NullMarked;
