/** Internal: reads JMH's results as JSON, CSV, a text table or a whole log. */
@NullMarked
package knapbench.harness.results.reader;

import org.jspecify.annotations.NullMarked;
