/** Internal: the view of a study. */
@NullMarked
package knapbench.view.study;

import org.jspecify.annotations.NullMarked;
