/**
 * Internal: what is said of a result: its names, rows, charts and headline. Every reporter draws
 * the same view.
 */
@NullMarked
package knapbench.view;

import org.jspecify.annotations.NullMarked;
