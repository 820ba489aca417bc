/** Internal: checks out and builds a project, and asks its build where the benchmarks are. */
@NullMarked
package knapbench.harness.project;

import org.jspecify.annotations.NullMarked;
