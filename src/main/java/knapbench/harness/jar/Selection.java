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
 * @param excluded likewise found in the names that are left out
 */
public record Selection(Pattern pattern, Map<String, List<String>> params, List<Pattern> excluded) {
  /** One that leaves nothing out. */
  public Selection(Pattern pattern, Map<String, List<String>> params) {
    this(pattern, params, List.of());
  }

  /** This without the benchmarks that these patterns find. */
  public Selection without(List<Pattern> patterns) {
    return new Selection(pattern, params, patterns);
  }

  /** An empty pattern stands for the usual ones, if there are any. */
  public boolean includes(String name, List<Pattern> usual) {
    List<Pattern> wanted =
        pattern.pattern().isEmpty() && !usual.isEmpty() ? usual : List.of(pattern);
    return wanted.stream().anyMatch(one -> one.matcher(name).find())
        && excluded.stream().noneMatch(out -> out.matcher(name).find());
  }

  /** Its patterns, for a message. */
  public String inWords() {
    return "'" + pattern + "'" + (excluded.isEmpty() ? "" : " and is left by --exclude");
  }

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
