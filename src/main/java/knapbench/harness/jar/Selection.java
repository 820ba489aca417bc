package knapbench.harness.jar;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import knapbench.Names;
import knapbench.harness.results.BenchmarkId;

/**
 * Some benchmarks of a jar, chosen as on JMH's command line.
 *
 * @param pattern found anywhere in the full name
 * @param params values that replace those in {@code @Param}
 */
public record Selection(Pattern pattern, Map<String, List<String>> params) {

  /** Refuses a parameter that none of the selected benchmarks has. */
  public void requireKnownParams(Collection<BenchmarkId> selected) {
    List<String> known =
        selected.stream().flatMap(id -> id.params().keySet().stream()).distinct().sorted().toList();
    for (String name : params.keySet()) {
      if (!known.contains(name)) {
        throw Names.unknown("parameter", name, known);
      }
    }
  }
}
