package knapbench.report.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import knapbench.results.BenchmarkId;

/** Short names for the benchmarks of one chart: what they all share is said once, in its title. */
final class Labels {
  /** Parameters whose values speak for themselves. */
  private static final Set<String> PLAIN =
      Set.of("algorithm", "baseline", "instance", "preset", "path", "shape");

  private final Collection<BenchmarkId> ids;
  private final Map<String, Set<String>> values = new HashMap<>();
  private final boolean severalClasses;

  Labels(Collection<BenchmarkId> ids) {
    this.ids = ids;
    severalClasses = ids.stream().map(Labels::className).distinct().count() > 1;
    for (BenchmarkId id : ids) {
      traits(id).forEach((key, word) -> values.computeIfAbsent(key, k -> new HashSet<>()).add(word));
    }
  }

  /** What sets this benchmark apart from the others, or its whole name if nothing does. */
  String of(BenchmarkId id) {
    List<String> words = words(id, key -> !isShared(key));
    return words.isEmpty() ? name(id) : String.join(" · ", words);
  }

  /** What all the benchmarks have in common. */
  String shared() {
    return String.join(" · ", words(ids.iterator().next(), this::isShared));
  }

  /** The simple name of the benchmark's class. */
  static String className(BenchmarkId id) {
    return id.shortName().substring(0, Math.max(0, id.shortName().lastIndexOf('.')));
  }

  /** Whether this is one of our whole runs, whose operation is one evaluation. */
  static boolean isWholeRun(BenchmarkId id) {
    return id.benchmark().startsWith("knapbench.")
        && id.params().keySet().containsAll(List.of("instance", "evaluations"));
  }

  private String name(BenchmarkId id) {
    return isWholeRun(id) ? id.params().getOrDefault("algorithm", id.shortName()) : id.shortName();
  }

  /** The name of a baseline is what tells it from a benchmark that has no such parameter. */
  private boolean isShared(String key) {
    return values.getOrDefault(key, Set.of()).size() == 1
        && (!key.equals("baseline") || ids.stream().allMatch(id -> id.params().containsKey(key)));
  }

  private List<String> words(BenchmarkId id, Predicate<String> wanted) {
    List<String> words = new ArrayList<>();
    traits(id).forEach((key, word) -> words.add(wanted.test(key) ? word : ""));
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Each trait in words, empty where it goes without saying. The keys sort as the words should. */
  private Map<String, String> traits(BenchmarkId id) {
    Map<String, String> traits = new TreeMap<>();
    String method = id.shortName().substring(id.shortName().lastIndexOf('.') + 1);
    traits.put(" name", isWholeRun(id) ? "" : severalClasses ? id.shortName() : method);
    id.params()
        .forEach(
            (name, value) -> {
              boolean plain = PLAIN.contains(name) && !value.matches("[\\d.]*|true|false");
              traits.put(plain ? name : "~" + name, plain ? value : name + " " + value);
            });
    traits.replace("~split", "split 1", "");
    traits.put("~~threads", id.threads() == 1 ? "" : id.threads() + " threads");
    boolean severalModes = ids.stream().anyMatch(other -> other.mode() != id.mode());
    traits.put("~~~mode", severalModes ? id.mode().toString() : "");
    return traits;
  }
}
