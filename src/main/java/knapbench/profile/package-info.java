/** Internal: profiler runs, their phases and hot spots, and flame graphs. */
@NullMarked
package knapbench.profile;

import org.jspecify.annotations.NullMarked;
