/** Internal: instance files, read as people save them and scaled to whole numbers. */
@NullMarked
package knapbench.io;

import org.jspecify.annotations.NullMarked;
