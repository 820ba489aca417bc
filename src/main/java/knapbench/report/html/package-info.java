/**
 * Internal: the self-contained HTML report. Each kind of result has a class that lays out one
 * {@link knapbench.report.html.ReportTab}; {@code report.js} turns the charts' data into drawings.
 */
@NullMarked
package knapbench.report.html;

import org.jspecify.annotations.NullMarked;
