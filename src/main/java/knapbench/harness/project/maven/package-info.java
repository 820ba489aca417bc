/**
 * Internal: the extension that runs inside a user's Maven. It is copied there, so it uses only the
 * JDK and what Maven 3.8 to 4 offer.
 */
@NullMarked
package knapbench.harness.project.maven;

import org.jspecify.annotations.NullMarked;
