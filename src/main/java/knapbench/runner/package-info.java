/** Internal: plans a suite, runs it under JMH, and stores, merges and summarises the results. */
@NullMarked
package knapbench.runner;

import org.jspecify.annotations.NullMarked;
