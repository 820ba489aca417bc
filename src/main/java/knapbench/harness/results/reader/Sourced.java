package knapbench.harness.results.reader;

import java.util.List;
import knapbench.harness.results.JmhResult;

/**
 * A result with the place that it was found in.
 *
 * @param source its file within a folder, and the heading above its table; may be empty
 */
record Sourced(JmhResult result, String source) {
  static List<Sourced> plain(List<JmhResult> results) {
    return results.stream().map(result -> new Sourced(result, "")).toList();
  }

  Sourced with(JmhResult other) {
    return new Sourced(other, source);
  }

  Sourced within(String file) {
    return new Sourced(result, (file + " " + source).strip());
  }
}
